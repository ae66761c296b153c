format: 1
chip: Faulty
extends: sound
rules:
  both: {before: data, checked: always, holds: D}
  when to mend: {holds: D, mend: {D: 1}}
  unknown command: {before: [invrt], holds: D}
  mends the wrong way: {before: data, holds: "!INV", mend: {INV: 1}}
  mends another: {before: data, holds: "!INV", mend: {MX: 0}}
commands:
  cut: {bits: 1110 0000 | xx VOP, shortest: 1}
glass: {bgr: MX}
buses:
  spi4: {strobe: {low: 1ns, high: 1ns}, filler: nop}
  spi3: {framing: nine_bit, filler: function set}
  8080: {strobe: {low: 80ns}}
