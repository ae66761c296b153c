# yaml-language-server: $schema=../panel.schema.json
format: 1
panel: OLED_64X48
chip: SSD1306
doc: The 0.66-inch module, such as EastRising's, with the settings that u8g2 sends it.
width: 64
height: 48
column_offset: 32
mirror_x: true
mirror_y: true
interleaved: true
registers: {C: 0xCF, VCOMH: low}
