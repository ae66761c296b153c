format: 1
doc: "Never closed
chip: Quote
