format: 1
chip: UnknownVoltage
extends: sound
glass:
  voltage: {default: removed}
