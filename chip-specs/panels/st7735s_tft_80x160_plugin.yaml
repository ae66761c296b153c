# yaml-language-server: $schema=../panel.schema.json
format: 1
panel: TFT_80X160_PLUGIN
chip: ST7735S
doc: The 0.96-inch IPS module with a plug-in cable.
width: 80
height: 160
column_offset: 26
row_offset: 1
mirror_x: true
mirror_y: true
bgr: true
inverted: true
straps: {GM: dots 132x162}
note: The GM strap is inferred from the offsets that working drivers use.
assumed: true
