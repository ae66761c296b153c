# Written for the release that brought cells. Never edit it.
format: 1
chip: Cells
near: {Cells2: It has more rows.}
straps:
  GM: {name: small matrix, bits: 1}
registers:
  H: {name: bank, bits: 1, values: {0: normal, 1: extra}, reset: 0}
  AC: {name: address control, bits: 4, reset: 0}
  DC: {name: display control, bits: 4, reset: 0b1000}
  F: {name: format, bits: 2, values: {0: twelve, 1: sixteen, 2: eighteen}, reset: eighteen}
  X: {bits: 5, reset: 0}
  Y: {bits: 5, reset: 0}
  XS: {bits: 5, reset: 0}
  XE: {bits: 5, reset: 0}
  YS: {bits: 5, reset: 0}
  YE: {bits: 5, reset: 0}
  S: {bits: 5, reset: 0}
  TOP: {bits: 5, reset: 0}
  AREA: {bits: 5, reset: 24}
  MUX: {bits: 5, reset: 23}
  OFS: {bits: 5, reset: 0}
  ALT: {bits: 1, reset: 0}
  LR: {bits: 1, reset: 0}
  MOVE: {bits: 1, reset: 0}
  G(1..3): {name: gamma $, bits: 8, reset: 10 * $}
  K(0..1): {bits: 4, reset: [7, 9]}
default_bank: normal
commands:
  nop: {bank: all, bits: 0000 0000}
  select bank: {bank: all, bits: 0000 001 H}
  set address control: {bits: 0001 AC}
  set display control: {bits: 0010 DC}
  set format: {bits: 0011 00 F}
  set columns: {bits: 0100 0000 | xxx XS | xxx XE, operands: data}
  set rows: {bits: 0100 0001 | xxx YS | xxx YE, operands: data}
  write: {bits: 0100 0010, sets: {X: XS, Y: YS}}
  write on: {bits: 0100 0011}
  set start line: {bits: 0100 0100 | xxx S, operands: data}
  set area: {bits: 0100 0101 | xxx TOP | xxx AREA, operands: data}
  set scan: {bits: 0100 0110 | xxx MUX | x LR ALT OFS, operands: data, shortest: 2}
  move: {bits: 0101 000 MOVE}
  set gamma: {bank: extra, bits: "0110 0000 | G(1..3)", operands: data}
  plain gamma: {bank: extra, bits: 0110 0001, resets: [G(1..3), "DC[1]"]}
  set knee (0..1): {bank: extra, bits: "100 $[0] K$"}
rules:
  still: {before: data, holds: "!MOVE", mend: {MOVE: 0}}
  format while off: {before: [set format], holds: "!DC[0]", tolerated: true}
memory:
  columns: "GM ? 12 : 16"
  rows: 24
  row: Y
  column: X
  cells:
    - {when: {F: twelve}, pixel: rgb444}
    - {when: {F: sixteen}, pixel: rgb565}
    - {pixel: rgb666}
  write_commands: [write, write on]
  exchanged: AC[2]
  window: {first_column: XS, last_column: XE, first_row: YS, last_row: YE}
  advance: {along: columns, at_end: carry, windowed: true}
  disturbed_when: MOVE
  start_line: S
  scroll_area: {top: TOP, rows: AREA, from_bottom: "AC[3]", set: {TOP: first, AREA: count}}
glass:
  emits_light: true
  needs: {holds: "DC[0]", reason: it is off, fix: {"DC[0]": 1}}
  inverted: DC[1]
  bgr: DC[2]
  mirror_x: {by: "AC[0]", on_write: true}
  mirror_y: "!DC[3]"
  scan: {lines: MUX + 1, offset: OFS, mirror_within: lines, interleaved: ALT, halves_swapped: LR, fit: {MUX: count - 1}}
sequences:
  start_up: [configure, set: {F: sixteen}, clear, set: {"DC[0]": 1}]
  shut_down: [clear, set: {"DC[0]": 0}]
buses:
  spi4: {}
  spi3: {framing: nine_bit, filler: nop}
  8080: {strobe: {low: 30ns, high: 50ns}}
reset: {pulse: 10us, required: true}
