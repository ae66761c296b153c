# yaml-language-server: $schema=../panel.schema.json
format: 1
panel: ERC13232
chip: ST7567
doc: The EastRising ERC13232, with the settings that u8g2 sends it.
width: 132
height: 32
mirror_x: true
straps: {SEL: 1/33}
bias: 1/5
registers: {RR: 6, EV: 39}
note: >-
  The duty is inferred, since only at 1/33 does the mirrored picture land on the glass. The datasheet suggests about 5 V
  for that duty and bias, and u8g2 asks for twice as much. That makes a segment voltage of 4.3 V, where the
  datasheet wants less than VDD2. On a real module, try a copy of this panel with a voltage of 5 V first.
assumed: true
