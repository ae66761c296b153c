# yaml-language-server: $schema=../panel.schema.json
format: 1
panel: ENH_DG128064
chip: ST7567
doc: The transparent ENH-DG128064, with the settings that u8g2 sends it.
width: 128
height: 64
mirror_x: false
bias: 1/9
registers: {RR: 3, EV: 50}
note: >-
  These are u8g2's settings for flip mode 1, turned back. Its start-up alone leaves the columns mirrored, which is the
  panel ENH_DG128064_ALT.
assumed: true
