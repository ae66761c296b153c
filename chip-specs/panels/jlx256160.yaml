# yaml-language-server: $schema=../panel.schema.json
format: 1
panel: JLX256160
chip: ST75256
doc: The JLX256160, with the settings that u8g2 sends it.
width: 256
height: 160
mirror_x: false
bias: 1/14
registers: {VOP: 344, LF: 16}
