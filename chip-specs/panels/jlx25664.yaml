# yaml-language-server: $schema=../panel.schema.json
format: 1
panel: JLX25664
chip: ST75256
doc: The JLX25664, with the settings that u8g2 sends it.
width: 256
height: 64
mirror_x: false
bias: 1/9
registers: {VOP: 138, LF: 16}
