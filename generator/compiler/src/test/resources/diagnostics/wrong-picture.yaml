format: 1
chip: WrongPicture
extends: sound
glass:
  all_on: X == 7
