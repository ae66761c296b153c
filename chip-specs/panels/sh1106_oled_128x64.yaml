# yaml-language-server: $schema=../panel.schema.json
format: 1
panel: OLED_128X64
chip: SH1106
doc: The common 1.3-inch module, with the settings that u8g2 sends it.
width: 128
height: 64
column_offset: 2
mirror_x: true
mirror_y: true
interleaved: true
registers: {C: 0xCF, OSC: 8, DIS: 15, PRE: 1, VCOM: 0x40}
