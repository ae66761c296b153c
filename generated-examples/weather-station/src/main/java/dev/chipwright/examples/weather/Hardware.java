package dev.chipwright.examples.weather;

import dev.chipwright.chips.ssd1306.Ssd1306;
import dev.chipwright.chips.ssd1306.Ssd1306Panels;
import dev.chipwright.chips.st7565p.St7565p;
import dev.chipwright.chips.st7565p.St7565pPanels;
import dev.chipwright.chips.st7789.St7789;
import dev.chipwright.chips.st7789.St7789Panels;
import dev.chipwright.runtime.Display;
import dev.chipwright.runtime.Panel;
import dev.chipwright.runtime.bus.Bus;

/** The displays that the station runs on. Nothing else in it knows one from another. */
enum Hardware {
    DOGM128,
    SSD1306,
    ST7789;

    Panel<?> panel() {
        return switch (this) {
            case DOGM128 -> St7565pPanels.DOGM128;
            case SSD1306 -> Ssd1306Panels.OLED_128X64;
            case ST7789 -> St7789Panels.TFT_240X320;
        };
    }

    Display<?> open(Bus bus) {
        return switch (this) {
            case DOGM128 -> St7565p.open(bus, St7565pPanels.DOGM128);
            case SSD1306 -> Ssd1306.open(bus, Ssd1306Panels.OLED_128X64);
            case ST7789 -> St7789.open(bus, St7789Panels.TFT_240X320);
        };
    }
}
