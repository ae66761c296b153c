# yaml-language-server: $schema=../panel.schema.json
format: 1
panel: OLED_72X40
chip: SSD1306
doc: The 0.42-inch module, such as EastRising's, with the settings that u8g2 sends it.
width: 72
height: 40
column_offset: 28
mirror_x: true
mirror_y: true
interleaved: true
registers: {C: 0xAF, IREF: internal high}
note: It has no resistor at IREF, so it needs a command that the SSD1306's datasheet lacks.
assumed: true
