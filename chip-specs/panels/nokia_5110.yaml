# yaml-language-server: $schema=../panel.schema.json
format: 1
panel: NOKIA_5110
chip: PCD8544
doc: The module made from the display of a Nokia 5110, with the settings that u8g2 sends it.
width: 84
height: 48
mirror_x: false
bias: 1/8
registers: {VOP: 64, TC: 2}
