# Written for the release that brought cells. Never edit it.
format: 1
panel: TURNED
chip: Cells
straps: {GM: 1}
exchanged: true
width: 20
row_offset: 2
interleaved: true
halves_swapped: false
bgr: true
inverted: true
rotation: 90
registers: {G(1..2): [1, 2], "K0[3]": 1}
