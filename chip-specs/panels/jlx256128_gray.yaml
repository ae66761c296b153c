# yaml-language-server: $schema=../panel.schema.json
format: 1
panel: JLX256128_GRAY
chip: ST75256
doc: The JLX256128 in four levels of gray.
width: 256
height: 128
mirror_x: false
bias: 1/14
registers: {VOP: 360, LF: 16, DM: gray}
