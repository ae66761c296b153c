format: 1
panel: Keys
chip: Sound
hieght: 8
mirror_y: true
straps: {TMY: 1}
bias: high
registers: {MX: 1, VOP: 64, BR: 0}
