format: 1
commands:
  set column: {bits: 1 X[6:0]}
