format: 1
chip: B
extends: cycle-a
