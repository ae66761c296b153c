format: 1
panel: Faulty
chip: Sound
interleaved: true
halves_swapped: true
bgr: true
exchanged: true
rotation: 45
registers: {"VOP[5]": 1}
