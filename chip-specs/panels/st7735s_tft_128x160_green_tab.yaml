# yaml-language-server: $schema=../panel.schema.json
format: 1
panel: TFT_128X160_GREEN_TAB
chip: ST7735S
doc: The 1.8-inch module that libraries call the green tab. Its glass lies in the middle of the full matrix.
width: 128
height: 160
column_offset: 2
row_offset: 1
mirror_x: true
mirror_y: true
bgr: true
straps: {GM: dots 132x162}
note: The GM strap is inferred from the offsets that working drivers use.
assumed: true
