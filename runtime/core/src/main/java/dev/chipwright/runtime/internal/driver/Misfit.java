package dev.chipwright.runtime.internal.driver;

/** Thrown for a panel that does not fit its chip. */
public final class Misfit extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    private final String key;

    Misfit(String key, String message) {
        super(message);
        this.key = key;
    }

    /** The key of a panel file that is most to blame, such as {@code width} or {@code bias}. */
    public String key() {
        return key;
    }
}
