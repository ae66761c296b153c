# A made-up chip that uses the keys for memory layouts, scans and rules.
format: 1
chip: Gray
straps:
  GM: {name: narrow, bits: 1}
registers:
  CS: {name: first column, bits: 3, reset: 0}
  CE: {name: last column, bits: 3, reset: 7}
  RS: {name: first row, bits: 4, reset: 0}
  RE: {name: last row, bits: 4, reset: 15}
  X: {name: column, bits: 3, reset: 0}
  Y: {name: row, bits: 4, reset: 0}
  MX: {name: mirror x, bits: 1, reset: 0}
  NIB: {name: reverse dots, bits: 1, reset: 0}
  MY: {name: mirror y, bits: 1, reset: 0}
  ALT: {name: alternate, bits: 1, reset: 0}
  LR: {name: swap, bits: 1, reset: 0}
  DC: {name: display control, bits: 2, reset: 0}
  S: {name: start line, bits: 4, reset: 0}
  OFS: {name: offset, bits: 4, reset: 0}
  MUX: {name: multiplex, bits: 4, range: 7..15, reset: 15}
  TOP: {name: fixed rows, bits: 2, reset: 0}
  RUN: {name: scrolling, bits: 1, reset: 0}
  D: {name: display on, bits: 1, reset: 1}
commands:
  nop: {bits: 0000 0000}
  set columns: {bits: 0001 0101 | xxxxx CS | xxxxx CE, operands: data, shortest: 2}
  set rows: {bits: 0111 0101 | xxxx RS | xxxx RE, operands: data}
  write memory: {bits: 0101 1100, sets: {X: CS, Y: RS}}
  set remap: {bits: 100 MX NIB MY ALT LR}
  set control: {bits: 1010 01 DC}
  set start line: {bits: 1011 S}
  set offset: {bits: 1100 OFS}
  set multiplex: {bits: 1101 MUX}
  set fixed rows: {bits: 1110 00 TOP}
  set scrolling: {bits: 0010 111 RUN}
  set display on: {bits: 1010 111 D}
rules:
  still: {before: data, holds: "!RUN", mend: {RUN: 0}, message: It scrolls.}
memory:
  columns: 16
  rows: 16
  cells: {width: 2, pixel: 4, first_dot: low}
  bits_reversed: NIB
  row: Y
  column: X
  write_commands: [write memory]
  window: {first_column: CS, last_column: CE, first_row: RS, last_row: RE}
  advance: {along: columns, at_end: carry, windowed: true}
  start_line: S
  scroll_area: {top: TOP, rows: 16 - TOP}
  disturbed_when: RUN
glass:
  emits_light: true
  needs: {holds: D, reason: the display is off, fix: {D: 1}}
  inverted: DC[0]
  all_on: DC[1]
  mirror_x: {by: MX, on_write: true, with: NIB}
  mirror_y: MY
  scan:
    lines: MUX + 1
    offset: OFS
    mirror_within: lines
    interleaved: ALT
    halves_swapped: LR
    fit: {MUX: "max(count, 8) - 1"}
buses:
  spi3: {framing: nine_bit, filler: nop}
  8080: {strobe: {low: 50ns, high: 50ns}}
reset: {pulse: 1us, wait: 1ms}
