format: 1
panel: WrongChip
chip: ST7565P
registers: {EV: 24}
