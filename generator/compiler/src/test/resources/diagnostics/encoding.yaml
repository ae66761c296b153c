format: 1
chip: Escape
doc: [31mred
