format: 1
chip: Faulty
extends: sound
memory:
  cells:
    - {width: 2, height: 4, pixel: 1}
    - {pixel: 4}
    - {width: 2, pixel: rgb565}
    - {height: 4, pixel: 2, planes: true}
    - {width: 16, pixel: 4}
    - {pixel: rgb888}
  columns: "D ? 20 : 10"
  rows: "BR ? 16 : 0"
  write_commands: [set page]
  scroll_area: {top: 0, rows: 8}
