format: 1
chip: Overlaps
registers:
  H: {name: bank, bits: 1, values: {0: basic, 1: extended}, reset: 0}
  X: {bits: 7}
  V: {bits: 7}
commands:
  function set: {bits: 0010 000 H}
  set column: {bank: basic, bits: 1 X}
  set volume: {bits: 1 V}
  long: {bits: 0011 0000 | 0000 0000}
  other long: {bits: 0011 0000 | 0000 0001}
  short: {bank: extended, bits: 0011 0000}
  test: {bits: 0100 xxxx, kind: test}
  inside the test range: {bits: 0100 1000}
  reserved: {bits: 0110 0xxx, kind: reserved}
  across the reserved range: {bits: 0110 x000}
  serial: {bits: 0111 0000, buses: spi4}
  parallel: {bits: 0111 0000, buses: [8080, 6800]}
  lost: {bank: extnded, bits: 0000 0001}
