format: 1
chip: Faulty
extends: sound
memory:
  exchanged: MX
  page: removed
  row: P
