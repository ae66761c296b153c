format: 1
chip: Banked
extends: st7565p
registers:
  SET: {name: bank, bits: 1, values: {0: normal, 1: extra}, reset: 0}
commands:
  enter: {bank: normal, bits: 1101 0001, sets: {SET: 1}}
  leave: {bank: extra, bits: 1101 0000, sets: {SET: 0}}
default_bank: normal
