format: 1
panel: Unreachable
chip: Sound
bias: 1/8
voltage: 9.2 V
