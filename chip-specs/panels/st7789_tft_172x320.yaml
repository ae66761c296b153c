# yaml-language-server: $schema=../panel.schema.json
format: 1
panel: TFT_172X320
chip: ST7789
doc: The 1.47-inch IPS module with round corners.
width: 172
height: 320
column_offset: 34
inverted: true
