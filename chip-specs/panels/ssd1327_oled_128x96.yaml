# yaml-language-server: $schema=../panel.schema.json
format: 1
panel: OLED_128X96
chip: SSD1327
doc: A module of 128 x 96 dots.
width: 128
height: 96
mirror_x: true
mirror_y: true
interleaved: true
registers: {OFS: 32}
