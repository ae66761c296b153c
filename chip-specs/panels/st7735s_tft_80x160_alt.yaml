# yaml-language-server: $schema=../panel.schema.json
format: 1
panel: TFT_80X160_ALT
chip: ST7735S
doc: >-
  A 0.96-inch module with the plug-in type's offsets but neither its inversion nor its swapped colours, with the gamma
  that luma.lcd sends it.
width: 80
height: 160
column_offset: 26
row_offset: 1
mirror_x: true
mirror_y: true
straps: {GM: dots 132x162}
registers:
  GMCTRP(1..16): [0x0F, 0x1A, 0x0F, 0x18, 0x2F, 0x28, 0x20, 0x22, 0x1F, 0x1B, 0x23, 0x37, 0x00, 0x07, 0x02, 0x10]
  GMCTRN(1..16): [0x0F, 0x1B, 0x0F, 0x17, 0x33, 0x2C, 0x29, 0x2E, 0x30, 0x30, 0x39, 0x3F, 0x00, 0x07, 0x03, 0x10]
note: The GM strap is inferred from the offsets that working drivers use.
assumed: true
