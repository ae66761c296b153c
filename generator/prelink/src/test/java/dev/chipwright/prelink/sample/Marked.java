package dev.chipwright.prelink.sample;

/** Shortcuts that show when they are taken. */
public final class Marked {
    private Marked() {}

    public static String repeat(String text, int count) {
        return "<" + text.repeat(count) + ">";
    }

    public static String toHexString(int value) {
        return "[" + Integer.toHexString(value) + "]";
    }
}
