# Format 1 as first released. Never edit this folder: every later version must read it, and read it the same.
format: 1
chip: Base
doc: A made-up gray controller.
datasheet: {title: No datasheet, version: "1.0"}
notes: [A note., {text: A guess., assumed: true}]
straps:
  SEL: {name: duty, bits: 1, values: {0: 1/16, 1: 1/8}, default: 1/16}
  OLD: {bits: 1}
registers:
  H:   {name: bank, bits: 1, values: {0: basic, 1: extended}, reset: basic}
  D:   {name: display on, bits: 1, reset: off}
  E:   {name: inverted, bits: 1, reset: 0}
  A:   {name: all on, bits: 1, reset: 0}
  MX:  {name: mirror x, bits: 1, reset: 0}
  MY:  {name: mirror y, bits: 1, reset: 0}
  V:   {name: vertical, bits: 1, reset: 0}
  DO:  {name: data order, bits: 1, reset: 0}
  X:   {name: column, bits: 5, range: 0..1Fh, reset: 0, doc: The pointer's column., note: A decision., assumed: yes}
  P:   {name: page, bits: 2, range: 0..2, reset: 0}
  S:   {name: start line, bits: 4, reset: 0}
  C:   {name: first common, bits: 4, reset: 0}
  N:   {name: lines, bits: 5, range: 1..16, reset: "SEL ? 8 : 16"}
  CS:  {name: first column, bits: 5, reset: 0}
  CE:  {name: last column, bits: 5, reset: 0b11111}
  PS:  {name: first page, bits: 1, reset: 0}
  PE:  {name: last page, bits: 1, reset: 1}
  BS:  {name: bias, bits: 1, values: {0: 1/5, 1: 1/7}, reset: 0}
  VOP: {name: volume, bits: 9, reset: unknown}
  G0:  {bits: 2, reset: 0}
  G1:  {bits: 2, reset: 1}
  G2:  {bits: 2, reset: 2}
  G3:  {bits: 2, reset: 3}
  LEN: {name: data length, bits: 8, reset: 0}
commands:
  function set: {bits: 001 MX MY V DO H}
  display control: {bits: 0000 1 D E A}
  set column high: {bank: basic, bits: "0100 000 X[4]"}
  set column low: {bank: basic, bits: "0101 X[3:0]"}
  set page: {bank: [basic], bits: 0110 00 P}
  set start line: {bits: 0111 S}
  set lines: {bits: 1000 C | xxx N}
  set window: {bits: 1001 00 PS PE | xxx CS | xxx CE, sets: {X: CS, "P[0]": PS}}
  set bias: {bank: extended, bits: 0100 000 BS}
  set volume: {bank: extended, bits: "0101 000 VOP[8] | VOP[7:0]"}
  set grays: {bits: 1010 0000 | G3 G2 G1 G0}
  set length: {bits: 1010 0001 | LEN, buses: [spi3]}
  set volume as data: {bits: "1010 001 VOP[8] | VOP[7:0]", operands: data, buses: [spi4, 8080]}
  read status: {bits: 1011 0000}
  read data: {bits: 1011 0001}
  reset: {bits: 1110 0010, resets: [X, P], wait: 1us}
  indicator: {bits: 1110 0100, kind: obsolete}
  reserved: {bits: 1110 xxxx, kind: reserved}
  test: {bits: 1111 xxxx, kind: test}
reads:
  status:
    bits: BUSY !D SEL 0 0000
    flags: {BUSY: {name: busy, bits: 1, idle: 0}}
  data: {dummy_reads: 1, holds_pointer: "!D"}
quantities:
  lcd_voltage: {unit: V, is: 3 + VOP / 50}
  bias: {is: "pick(BS, 5, 7)"}
rules:
  voltage limit: {when: D, holds: lcd_voltage <= 12, checked: always, message: Too high., fix: Lower VOP.}
  gray order: {holds: "max(G0, G1) <= min(G2, G3)", severity: warning, message: The grays are out of order.}
memory:
  columns: 32
  rows: 16
  bits_per_pixel: 2
  page: P
  column: X
  start_line: S
  bits_reversed: DO
  icons: {page: 2, shown_by: {D: 1}}
  window: {first_column: CS, last_column: CE, first_page: PS, last_page: PE}
  advance:
    - {when: {V: 1}, along: pages, at_end: carry, pages: descend, unsure: true}
    - {along: columns, at_end: wrap, windowed: true}
glass:
  needs: [{holds: D, reason: the display is off, fix: {D: 1}}]
  inverted: {when: D && E, on: {E: 1}, off: {E: 0}}
  all_on: A
  mirror_x: MX
  mirror_y: "!MY"
  voltage: {registers: [VOP], default: 9.0}
  contrast: VOP
  scan: {commons: "SEL ? 8 : 16", lines: N, first_common: C, shown_from: 0, shown_to: N - 1}
  partial: {on: {C: first, N: count}, off: {C: 0, N: 16}}
  palette: {levels: [[G0], [G1], [G2], [G3]], steps: 3, frames: 1}
sequences:
  start_up: [send: reset, configure, clear, wait: 10ms, {send: display control, with: {D: 1}}]
  sleep: [set: {D: 0}]
  wake: [set: {D: 1}]
  shut_down: [set: {D: 0}, wait: 1s]
buses:
  spi4: {max_clock: 20MHz, select: {PS0: 0}, reads: [status, data], status_command: read status, data_command: read data}
  spi3: {framing: length_prefix, length_command: set length}
  i2c: {framing: address_bit, addresses: 0x3C..0x3F, max_clock: 400kHz}
  8080: {reads: [status]}
  6800: {}
reset: {pulse: 1us, wait: 1ms}
supplies:
  VDD: {min: 1.7, max: 3.3}
pads:
  die: {width: 1000, height: 400}
  bumps: [{pads: [1..2, 4], width: 37, height: 96}]
  roles: {ground: [VSS], bus: [D0..D1]}
  table:
    1..2: {name: SEG1..SEG0, x: 100, y: 150, dx: -55.5}
    3..5: {name: [D0..D1, VSS], x: -400, y: 50, dy: -50}
  selected_by: SEL
  variants: {1/8: {1: {name: NC}}}
