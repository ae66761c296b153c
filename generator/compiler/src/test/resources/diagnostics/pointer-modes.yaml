format: 1
chip: PointerModes
extends: sound
memory:
  advance: [{when: {INV: 0}, at_end: wrap}]
glass:
  voltage: {registers: [VOP, BS]}
