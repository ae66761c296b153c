# yaml-language-server: $schema=../panel.schema.json
format: 1
panel: JLX240160
chip: ST75256
doc: The JLX240160, with the settings that u8g2 sends it.
width: 240
height: 160
column_offset: 16
mirror_x: true
bias: 1/14
registers: {VOP: 280, LF: 16}
