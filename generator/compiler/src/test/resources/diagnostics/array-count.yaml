format: 1
chip: Faulty
extends: sound
registers:
  G(1..4): {name: gray $2, bits: 4}
