# yaml-language-server: $schema=../panel.schema.json
format: 1
panel: ENH_DG128064_ALT
chip: ST7567
doc: The transparent ENH-DG128064 before a flip mode is chosen, with the settings that u8g2 sends it.
width: 128
height: 64
mirror_x: true
bias: 1/9
registers: {RR: 3, EV: 50}
note: This is the mirror image of the panel ENH_DG128064, and lies four segments further along the chip.
