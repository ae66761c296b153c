format: 1
chip: A
extends: cycle-b
