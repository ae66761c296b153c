# yaml-language-server: $schema=../panel.schema.json
format: 1
panel: TFT_240X320
chip: ST7789
doc: The 2.0-inch IPS module. Glass of this size that shows a negative picture with it needs the default panel.
width: 240
height: 320
inverted: true
