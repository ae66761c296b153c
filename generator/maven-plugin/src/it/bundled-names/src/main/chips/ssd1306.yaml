format: 1
chip: SSD1306
extends: st7525
