format: 1
chip: PointerSpoiled
extends: sound
commands:
  set column: {sets: {P: 0}}
  set page: {sets: {X: 0}}
