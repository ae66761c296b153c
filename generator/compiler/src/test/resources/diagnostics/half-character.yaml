format: 1
doc: "\uD83D alone"
