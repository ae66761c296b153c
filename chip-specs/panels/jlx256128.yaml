# yaml-language-server: $schema=../panel.schema.json
format: 1
panel: JLX256128
chip: ST75256
doc: The JLX256128, with the settings that u8g2 sends it.
width: 256
height: 128
mirror_x: false
bias: 1/14
registers: {VOP: 360, LF: 16}
note: >-
  u8g2 sets 18.56 V, which is above the limit of the chip. This panel sets the limit, 18 V. Below 16 °C the chip raises
  the voltage by itself, so lower the contrast for use in the cold.
