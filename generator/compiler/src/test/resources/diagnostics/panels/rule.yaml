format: 1
panel: Rule
chip: Sound
registers: {VOP: 63}
