# yaml-language-server: $schema=../panel.schema.json
format: 1
panel: ERC12864_ALT
chip: ST7565P
doc: An EastRising ERC12864 that is too dark as the panel ERC12864, with the settings that u8g2 sends it.
width: 128
height: 64
mirror_y: true
bias: 1/9
registers: {RR: 7, EV: 5}
