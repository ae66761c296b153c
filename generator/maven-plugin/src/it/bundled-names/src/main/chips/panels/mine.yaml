format: 1
panel: Mine
chip: SSD1306
