format: 1
chip: Blank
extends: sound
sequences:
  start_up: [configure, clear]
