# yaml-language-server: $schema=../panel.schema.json
format: 1
panel: OLED_96X64
chip: SSD1327
doc: Winstar's module of 96 x 64 dots.
width: 96
height: 64
column_offset: 16
interleaved: true
registers: {MUX: 127}
note: >-
  u8g2 scans 100 lines of it, with which its own half turn cannot be explained. This panel scans all 128, for which the
  datasheet describes the mirror, and so needs the same offsets as u8g2 sends.
assumed: true
