format: 2
chip: Later
novelty: true
