format: 1
chip: Pads
registers:
  D: {bits: 1}
commands:
  display: {bits: 1010 111 D}
pads:
  die: {width: 1000, height: 400}
  bumps: [{pads: [1..4, 4], width: 37, height: 96}]
  table:
    1..4: {name: SEG0..SEG3, x: 400, y: 100, dx: 55}
    4..5: {name: VSS, x: 0, y: 0, dx: 50}
    9..10: {name: VDD, x: -100, y: 0}
    11..13: {name: COM0..COM3, x: 0, y: -100, dx: 50}
    14..15: {name: COM0..SEG1, x: 0, y: -150, dx: 50}
    16: {name: A0, x: 7}
    17: {name: SEG0, x: 9, y: 9}
