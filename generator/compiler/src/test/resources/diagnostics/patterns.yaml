format: 1
chip: Patterns
straps:
  BR: {bits: 1}
registers:
  EV: {bits: 6}
  X: {bits: 8}
  D: {bits: 1}
  IDLE: {bits: 2}
  WIDE: {bits: 8}
commands:
  too short: {bits: 1010 11 D}
  too long: {bits: 1000 0001 | xxx EV}
  outside: {bits: "1 EV[6:0]"}
  backwards: {bits: "0001 X[4:7]"}
  misspelt: {bits: "0000 XY[3:0]"}
  as printed: {bits: 01 EV5 EV4 EV3 EV2 EV1 EV0}
  in hex: {bits: 0xE3}
  like hex: {bits: 0x10 0x01}
  strap: {bits: 1110 010 BR}
  twice: {bits: 1110 10 D D}
  inverted: {bits: "1110 110 !D"}
  effect: {bits: 1111 0000, sets: {"X[1:0]": 4, D: 1 / 2}}
  part: {bits: "0011 WIDE[5:2]"}
reads:
  status:
    bits: BUSSY !D 00 0000
    flags: {BUSY: {bits: 1}}
