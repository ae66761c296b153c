format: 1
chip: Banks
extends: sound
commands:
  function set: {bank: basic}
