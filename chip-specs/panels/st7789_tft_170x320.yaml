# yaml-language-server: $schema=../panel.schema.json
format: 1
panel: TFT_170X320
chip: ST7789
doc: The 1.9-inch IPS module.
width: 170
height: 320
column_offset: 35
inverted: true
