# yaml-language-server: $schema=../panel.schema.json
format: 1
panel: TFT_80X160
chip: ST7735S
doc: The 0.96-inch module that Adafruit's library calls the mini.
width: 80
height: 160
column_offset: 24
mirror_x: true
mirror_y: true
straps: {GM: dots 128x160}
note: The GM strap is inferred from the offsets that working drivers use.
assumed: true
