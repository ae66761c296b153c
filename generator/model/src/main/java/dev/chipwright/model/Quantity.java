package dev.chipwright.model;

/** A number derived from registers and straps. A real one is rounded to six decimals, so that limits compare exactly. */
public record Quantity(String id, String unit, Expr is, About about) {
    /** The quantity that a panel's voltage refers to. */
    public static final String LCD_VOLTAGE = "lcd_voltage";

    /** The quantity that a panel's bias refers to: 9 for a bias of 1/9. */
    public static final String BIAS = "bias";
}
