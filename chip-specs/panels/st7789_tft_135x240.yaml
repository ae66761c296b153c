# yaml-language-server: $schema=../panel.schema.json
format: 1
panel: TFT_135X240
chip: ST7789
doc: The 1.14-inch IPS module.
width: 135
height: 240
column_offset: 52
row_offset: 40
inverted: true
