# yaml-language-server: $schema=../panel.schema.json
format: 1
panel: TFT_128X160_RED_TAB
chip: ST7735S
doc: The 1.8-inch module that libraries call the red tab. Its red and blue are swapped.
width: 128
height: 160
mirror_x: true
mirror_y: true
bgr: true
straps: {GM: dots 128x160}
note: The GM strap is inferred from the offsets that working drivers use.
assumed: true
