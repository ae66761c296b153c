format: 1
chip: Faulty
extends: sound
memory:
  write_commands: [nop]
buses:
  spi3: {framing: nine_bit, filler: nop}
glass:
  mirror_y: {by: INV, on_write: true, with: MX}
  scan: {offset: X, mirror_within: lines, fit: {P: count / 8 > 1}}
