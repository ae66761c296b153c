# yaml-language-server: $schema=../panel.schema.json
format: 1
panel: OLED_96X96
chip: SSD1327
doc: Seeed's 1.12-inch Grove module, with the settings that u8g2 sends it.
width: 96
height: 96
column_offset: 16
mirror_x: true
mirror_y: true
interleaved: true
registers: {OFS: 32, C: 0x53, PHASE1: 1, PHASE2: 5, PHASE3: 1, PRE2: 1, DIV: 1, VP: 8, VCOMH: 7}
