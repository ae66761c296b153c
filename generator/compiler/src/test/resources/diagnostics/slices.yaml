format: 1
chip: Faulty
extends: sound
registers:
  DC: {bits: 3, reset: 0}
commands:
  control: {bits: 1110 0 DC, resets: ["DC[3]", "DC[0:1]"]}
glass:
  inverted: DC[1:0]
  needs: {holds: D, reason: it is off, fix: {DC: 1, "DC[0]": 1, "DC[2:1]": 4}}
