package dev.chipwright.runtime.internal.state;

/**
 * A rule that is broken. Users see it as a {@code Violation}.
 *
 * @param rule the rule's name in the spec
 * @param message what is wrong, the values involved, and a way out
 * @param values only the values involved, or nothing
 */
public record Breach(boolean isError, String rule, String message, String values) {
    /** An error that no rule of the spec names, such as a value out of range. */
    public static Breach error(String rule, String message) {
        return new Breach(true, rule, message, "");
    }

    /** Advice that no rule of the spec names. */
    public static Breach warning(String rule, String message) {
        return new Breach(false, rule, message, "");
    }

    @Override
    public String toString() {
        return rule + ": " + message;
    }
}
