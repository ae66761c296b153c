format: 1
panel: Geometry
chip: sound
width: 20
column_offset: 4
height: 32
start_line: 8
