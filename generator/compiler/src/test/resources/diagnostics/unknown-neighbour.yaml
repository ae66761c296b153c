# Writing INV also sends R, of which the driver knows nothing, as 0.
format: 1
chip: UnknownNeighbour
extends: sound
registers:
  R: {bits: 1}
commands:
  invert: {bits: 0000 11 R INV}
rules:
  needs R: {holds: R, message: R is 0., fix: Set R.}
