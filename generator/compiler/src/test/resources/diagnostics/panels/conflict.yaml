format: 1
panel: Conflict
chip: Sound
bias: 1/9
voltage: 7
registers: {VOP: 30, BS: 1/5}
