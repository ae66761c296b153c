format: 1
chip: Buses
extends: sound
buses:
  spi4: {framing: nine_bit, max_clock: 4000000}
  spi3: {framing: length_prefix, length_command: nop}
  i2c: {addresses: 0x78, reads: [status]}
  spi5: {}
