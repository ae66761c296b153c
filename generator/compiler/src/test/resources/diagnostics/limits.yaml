format: 1
chip: Limits
extends: sound
memory: {columns: 1000000}
pads:
  table:
    9..2000000000: {name: NC, x: 0, y: 0, dx: 1}
