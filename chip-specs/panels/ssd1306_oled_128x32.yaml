# yaml-language-server: $schema=../panel.schema.json
format: 1
panel: OLED_128X32
chip: SSD1306
doc: The common 0.91-inch module, such as Univision's, with the settings that u8g2 sends it.
width: 128
height: 32
mirror_x: true
mirror_y: true
interleaved: false
registers: {C: 0x8F, PRE: 15, DIS: 1, VCOMH: highest}
note: The deselect level is u8g2's DB 40, which the datasheet does not list. The highest that it lists is DB 30.
