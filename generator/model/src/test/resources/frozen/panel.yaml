format: 1
panel: Small
chip: Twin
width: 24
height: 8
column_offset: 4
row_offset: 2
start_line: 2
mirror_x: true
mirror_y: false
straps: {SEL: 1/8}
bias: 1/7
voltage: 10
registers: {DO: 1}
