format: 1
chip: Faulty
extends: sound
commands:
  load: {bits: "1110 0000 | VOP(1..2)"}
sequences:
  start_up: [configure, clear, set: {X(1..2): [1, 2, 3]}]
