format: 1
chip: Names
registers:
  A: {name: high power, bits: 1}
  B: {name: high-power, bits: 1}
commands:
  set a: {bits: 0000 000 A}
  set_A: {bits: 0000 001 B}
