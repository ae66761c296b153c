format: 1
chip: Expressions
registers:
  VOP: {bits: 6, reset: D}
  D: {bits: 1}
commands:
  set: {bits: 1 D VOP}
quantities:
  volts: {is: 3 + 0.1 * VOP}
  a: {is: b + 1}
  b: {is: 2 * a}
  rests_on_a: {is: a}
  VOP: {is: 1}
rules:
  misspelt: {holds: vlots < 9}
  chained: {holds: 1 < VOP < 9}
  assignment: {holds: VOP = 1}
  real condition: {holds: volts}
  real operand: {holds: volts & 1}
  open bracket: {holds: (VOP + 1}
  function: {holds: mux(VOP) > 1}
  arguments: {holds: "abs(VOP, 1)"}
  slice: {holds: "volts[0]"}
  octal: {holds: VOP < 017}
  silent: {holds: rests_on_a > 1}
