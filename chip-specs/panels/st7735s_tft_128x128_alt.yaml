# yaml-language-server: $schema=../panel.schema.json
format: 1
panel: TFT_128X128_ALT
chip: ST7735S
doc: The 1.44-inch module that TFT_eSPI calls GREENTAB128. Its glass lies at one end of the 128 x 160 matrix.
width: 128
height: 128
row_offset: 32
mirror_x: true
mirror_y: true
bgr: true
straps: {GM: dots 128x160}
note: The GM strap is inferred from the offsets that working drivers use.
assumed: true
