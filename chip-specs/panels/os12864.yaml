# yaml-language-server: $schema=../panel.schema.json
format: 1
panel: OS12864
chip: ST7567
doc: The Open-Smart 2.6-inch module, with the settings that u8g2 sends it.
width: 128
height: 64
column_offset: 4
mirror_x: true
bias: 1/7
registers: {RR: 6, EV: 12}
