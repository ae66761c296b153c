# yaml-language-server: $schema=../panel.schema.json
format: 1
panel: OLED_96X16
chip: SSD1306
doc: The 0.69-inch module, such as EastRising's, with the settings that u8g2 sends it.
width: 96
height: 16
mirror_x: true
mirror_y: true
interleaved: false
registers: {C: 0xAF, PRE: 15, DIS: 1}
