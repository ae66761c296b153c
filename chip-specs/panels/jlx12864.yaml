# yaml-language-server: $schema=../panel.schema.json
format: 1
panel: JLX12864
chip: ST7567
doc: The JLX12864, with the settings that u8g2 sends it.
width: 128
height: 64
column_offset: 4
mirror_x: true
bias: 1/7
registers: {RR: 3, EV: 10}
