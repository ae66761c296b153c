format: 1
chip: ExtendsMissing
extends: st7565
