format: 1
chip: BrokenRule
extends: sound
sequences:
  start_up: [set: {VOP: 63}, set: {D: 1}, configure, clear]
