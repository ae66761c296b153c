format: 1
chip: Twin
extends: base
straps: {OLD: removed}
quantities: {lcd_voltage: {is: 4 + VOP / 50}}
pads: {table: {4: {y: 10}}}
