format: 1
chip: NAME
# doc: What the chip is, in a sentence.
# datasheet: {title: Its title, version: "1.0"}

# The chip's state, by the datasheet's mnemonics. Java names come from `name`.
registers:
  D:  {name: display on, bits: 1, reset: 0}
  P:  {name: page, bits: 2, reset: 0}
  X:  {name: column, bits: 7, range: 0..95, reset: 0}
  EV: {name: volume, bits: 6, reset: 32}
  BS: {name: bias, bits: 1, values: {0: 1/6, 1: 1/5}, reset: 1/6}

# The instruction table: D7 to D0 of each byte. x does not matter, and | starts the next byte.
commands:
  set display on:  {bits: 1010 111 D}
  set page:        {bits: "1011 00 P[1:0]"}
  set column high: {bits: "0001 0 X[6:4]"}
  set column low:  {bits: "0000 X[3:0]"}
  set volume:      {bits: "1000 0001 | x x EV[5:0]"}
  set bias:        {bits: 1010 001 BS}

# With these two, a panel can ask for a voltage and a bias.
quantities:
  lcd_voltage: {unit: V, is: 4 + 0.08 * EV}
  bias:        {is: "BS ? 5 : 6"}

# What the driver refuses to send.
rules:
  voltage limit:
    holds: lcd_voltage <= 9
    checked: always
    message: The LCD voltage is above 9 V.
    fix: Lower the volume.

# The RAM, its pointer, and what follows a line's last byte: stop, wrap or carry.
memory:
  columns: 96
  rows: 32
  page: P
  column: X
  advance:
    - {along: columns, at_end: stop}
  # A byte is a column of eight dots unless `cells` says otherwise, as a gray or colour chip must:
  # cells: {width: 2, pixel: 4}      # two dots of 16 grays in a byte
  # cells: {pixel: rgb565}           # one dot in colour, in two bytes
  # Such a chip often has a window, which `advance` uses with `windowed: true`, and a command before its data.
  # Commands whose later bytes are sent with A0 high need `operands: data`.
  # window: {first_column: CS, last_column: CE, first_row: RS, last_row: RE}
  # write_commands: [write memory]

# What must hold for anything to show, and the registers that control the picture.
glass:
  needs:
    - {holds: D, reason: the display is off, fix: {D: 1}}
  voltage: {registers: [EV], default: 6.5}
  contrast: EV
  # emits_light: true                # an OLED
  # bgr: BGR                         # when red and blue change places

# `configure` writes the panel's settings, and `clear` the RAM.
sequences:
  start_up:  [configure, clear, set: {D: 1}]
  shut_down: [set: {D: 0}]

buses:
  spi4: {max_clock: 4MHz}
  # i2c: {framing: control_byte, addresses: 0x3C..0x3F, max_clock: 400kHz}

reset: {pulse: 10us, wait: 1ms}
