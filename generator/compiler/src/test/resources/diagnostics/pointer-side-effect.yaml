format: 1
chip: PointerSideEffect
extends: sound
commands:
  set page: {sets: {INV: P}}
