format: 1
chip: ../Values
straps:
  S: {bits: 2, values: {1: one, 2: two}}
registers:
  A: {bits: 4, reset: 010}
  B: {bits: 4, reset: 1010}
  C: {bits: 8, range: 0-101, reset: 3F}
  D: {bits: 2, values: {00: off, 01: on, 10: no, 0x1: again}, reset: no}
  E: {bits: 3, range: 5..2}
  F: {bits: 3, range: 0..5, reset: "S == 2 ? 6 : 0"}
  G: {bits: 2, values: {0: 2, 1: 3, 2: 4}, reset: 2}
  I: {bits: 1, values: {0: slow, 1: fast}, reset: fats, assumed: maybe}
  J: {bits: 25}
  2K: {bits: 1}
  S: {bits: 1}
commands:
  first: {bits: 0000 0001 | A B | C | D E F | G I xxxxx}
  second: {bits: 0000 0010, kind: reserve, wait: 10}
supplies:
  VDD: {min: 3.3 V, max: "1,8"}
