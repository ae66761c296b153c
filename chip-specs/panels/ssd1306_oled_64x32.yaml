# yaml-language-server: $schema=../panel.schema.json
format: 1
panel: OLED_64X32
chip: SSD1306
doc: The 0.49-inch module that u8g2 calls 64X32_1F, with the settings that u8g2 sends it.
width: 64
height: 32
column_offset: 32
mirror_x: true
mirror_y: true
interleaved: true
registers: {C: 0xCF, VCOMH: low}
