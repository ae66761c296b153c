format: 1
chip: BusCommands
extends: sound
registers:
  LEN: {bits: 8}
commands:
  length: {bank: basic, bits: 1110 1000 | LEN}
  set volume: {bits: 1000 0001 | xx VOP, operands: data}
buses:
  spi3: {framing: length_prefix, length_command: length}
