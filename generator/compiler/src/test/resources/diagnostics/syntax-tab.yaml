format: 1
registers:
	D: {bits: 1}
