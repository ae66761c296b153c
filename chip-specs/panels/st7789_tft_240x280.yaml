# yaml-language-server: $schema=../panel.schema.json
format: 1
panel: TFT_240X280
chip: ST7789
doc: The 1.69-inch IPS module with round corners.
width: 240
height: 280
row_offset: 20
inverted: true
