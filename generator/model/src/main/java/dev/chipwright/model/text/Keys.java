package dev.chipwright.model.text;

import java.util.Locale;

/** The words that specs and reports have for enum constants. */
public final class Keys {
    private Keys() {}

    /** {@code LCD_SUPPLY} is {@code lcd_supply}. */
    public static String of(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }
}
