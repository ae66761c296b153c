format: 1
chip: FirstAttempt
straps:
  S: {bits: 1}
registers:
  MODE: {bits: 2, values: {0: off, 1: inverse, 2: on}, reset: off}
  SLEEP: {bits: 1, values: {0: on, 1: off}, reset: "S ? on : off"}
  P: {bits: 1, reset: 0}
  C: {bits: 3, reset: 0}
commands:
  mode: {bits: 0000 0 SLEEP MODE}
  address: {bits: 1000 P C}
  nop: 1110 0011
rules:
  means its code: {holds: MODE != off}
  means another code: {holds: MODE == on}
  turned round: {holds: ON == MODE}
  any other name: {holds: MODE != inverse}
  unit: {holds: C <= 8V}
memory: {columns: 8, rows: 8, page: P, column: C}
glass:
  inverted: MODE == 1
buses:
  i2c: {addresses: 0x3C}
