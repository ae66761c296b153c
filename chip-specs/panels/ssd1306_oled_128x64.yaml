# yaml-language-server: $schema=../panel.schema.json
format: 1
panel: OLED_128X64
chip: SSD1306
doc: The common 0.96-inch module, with the settings that u8g2 sends it.
width: 128
height: 64
mirror_x: true
mirror_y: true
interleaved: true
registers: {C: 0xCF, PRE: 15, DIS: 1, VCOMH: highest}
note: The deselect level is u8g2's DB 40, which the datasheet does not list. The highest that it lists is DB 30.
