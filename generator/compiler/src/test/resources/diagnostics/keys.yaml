format: 1
chip: Keys
registres:
  D: {bits: 1, rest: 0}
  D: {bits: 2}
  E: {bits: 1, Bits: 1, doc: Turns it on, or off.}
  F: {name: no width}
  G: {bits:1}
commands:
  display: {bits: 1010 D E F G}
  other: {bank: basic, bits: 1110 0011}
  third: {bank: basic, bits: 1110 0100}
  empty:
