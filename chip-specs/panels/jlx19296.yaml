# yaml-language-server: $schema=../panel.schema.json
format: 1
panel: JLX19296
chip: ST75256
doc: The JLX19296, with the settings that u8g2 sends it.
width: 192
height: 96
row_offset: 64
bias: 1/11
registers: {VOP: 238, LF: 16, DT: 159}
