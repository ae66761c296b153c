format: 1
chip: Faulty
extends: sound
memory:
  cells:
    - {when: {BS: 1/5}, height: 8, pixel: 1}
    - {when: {BS: 1/5, D: 1}, height: 8, pixel: 2}
