format: 1
chip: NotSettable
extends: sound
commands:
  set column: {buses: [spi4]}
  invert: {bits: 0000 1101, sets: {INV: 1}}
