format: 1
panel: Advice
chip: Sound
voltage: 3.5
