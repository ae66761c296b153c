package dev.chipwright.model;

/** A one-bit register, slice or strap that turns something on while it has {@code value}. */
public record Bit(String id, int value) {
    /** What turns it on or off. */
    public Setting setting(boolean on) {
        return new Setting(id, on ? value : 1 - value);
    }
}
