format: 1
chip: Sequences
extends: sound
commands:
  nop: {buses: [spi4]}
sequences:
  start_up: [configure, send: nop, configure]
  sleep: [nop, send: test, send: nopp, {send: invert, with: {D: 1}}, {wait: 1ms, set: {D: 0}}, set: {BS: 1/8}]
  wake: [clear]
