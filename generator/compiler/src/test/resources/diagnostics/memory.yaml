format: 1
chip: Memory
extends: sound
memory:
  columns: 24
  bits_per_pixel: 3
  start_line: P
  icons: {page: 1}
  advance: [{windowed: true}]
glass:
  mirror_x: BS
  scan: {commons: VOP}
