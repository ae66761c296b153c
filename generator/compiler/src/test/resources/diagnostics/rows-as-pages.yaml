format: 1
chip: Faulty
extends: sound
registers:
  P: {bits: 5}
commands:
  set page: {bits: 010 P}
memory: {rows: 32, bits_per_pixel: 4}
