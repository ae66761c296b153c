format: 1
chip: PadRoles
extends: sound
pads:
  roles: {ground: [VSSS], supply: [COM0, COM0]}
  bumps: [{pads: 7..12, width: 30, height: 30}]
