format: 1
chip: DefaultVoltage
extends: sound
glass:
  voltage: {default: 12}
