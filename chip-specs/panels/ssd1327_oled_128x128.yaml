# yaml-language-server: $schema=../panel.schema.json
format: 1
panel: OLED_128X128
chip: SSD1327
doc: The 1.5-inch module, such as Waveshare's and Adafruit's, with the settings that u8g2 sends it.
width: 128
height: 128
mirror_x: true
mirror_y: true
interleaved: true
registers: {C: 0x80, PHASE1: 1, PHASE2: 15, PHASE3: 15, PRE2: 1, VP: 8, VCOMH: 7}
