# yaml-language-server: $schema=../panel.schema.json
format: 1
panel: JLX172104
chip: ST75256
doc: The JLX172104, with the settings that u8g2 sends it.
width: 172
height: 104
column_offset: 84
mirror_x: true
bias: 1/11
registers: {VOP: 264, LF: 16, DT: 159}
