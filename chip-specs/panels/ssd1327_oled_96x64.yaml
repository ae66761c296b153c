# yaml-language-server: $schema=../panel.schema.json
format: 1
panel: OLED_96X64
chip: SSD1327
doc: Winstar's module of 96 x 64 dots.
width: 96
height: 64
column_offset: 16
interleaved: true
note: u8g2 scans 100 lines of it, which is taken for a slip. This panel scans the 64 that it has.
assumed: true
