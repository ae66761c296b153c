# Has no fault. Other cases extend it, and the panels are for it.
format: 1
chip: Sound
doc: Works from -30 °C, with bumps of 37 µm.
datasheet: {title: A made-up controller, version: 1.10}
notes: [{text: Nothing is known of its icons., assumed: yes}]
straps:
  TMY: {name: mirror y, bits: 1}
  BR: {name: bias select, bits: 1, default: 1}
registers:
  H: {name: bank, bits: 1, values: {0: basic, 1: extended}, reset: basic}
  D: {name: display on, bits: 1, reset: off}
  INV: {name: inverted, bits: 1, reset: 0}
  MX: {name: mirror x, bits: 1, reset: 0}
  X: {name: column, bits: 5, range: 0..19, reset: 0}
  P: {name: page, bits: 1, reset: 0}
  BS: {name: bias, bits: 2, values: {0: 1/5, 1: 1/7, 2: 1/9}, reset: "BR ? 2 : 1"}
  VOP: {name: volume, bits: 6, reset: unknown}
commands:
  function set: {bits: 0010 0 MX D H}
  invert: {bank: basic, bits: 0000 110 INV}
  set column: {bank: basic, bits: 100 X}
  set page: {bank: basic, bits: 0100 000 P}
  set bias: {bank: extended, bits: 0001 00 BS}
  set volume: {bank: extended, bits: "10 VOP[5:0]"}
  test: {bits: 1111 xxxx, kind: test}
  nop: {bits: 1111 1111}
quantities:
  lcd_voltage: {unit: V, is: 3 + 0.1 * VOP}
  bias: {is: 5 + 2 * BS}
rules:
  voltage limit: {when: D, holds: lcd_voltage <= 9, checked: always, message: It is above 9 V., fix: Lower VOP.}
  dim: {holds: lcd_voltage >= 4, severity: warning, message: It is below 4 V.}
memory:
  columns: 20
  rows: 16
  page: P
  column: X
  advance: [{along: columns, at_end: carry}]
glass:
  needs: [{holds: D, reason: the display is off, fix: {D: 1}}]
  inverted: INV
  mirror_x: MX
  mirror_y: "!TMY"
  voltage: {registers: [VOP], default: 6.0}
sequences:
  start_up: [configure, clear, set: {D: 1}, wait: 5µs]
buses:
  spi4: {max_clock: 4MHz}
  i2c: {framing: control_byte, addresses: 3Ch..3Dh}
pads:
  die: {width: 1000, height: 400}
  bumps: [{pads: 1..4, width: 37, height: 96}]
  roles: {ground: [VSS]}
  table:
    1..4: {name: SEG0..SEG3, x: 150, y: 100, dx: -55.5}
    5..6: {name: VSS, x: -400, y: 50, dy: -100}
    7..8: {name: [COM0, COM1], x: 0, y: -100, dx: 60}
  selected_by: TMY
  variants:
    1:
      7..8: {name: COM1..COM0}
