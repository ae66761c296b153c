package dev.chipwright.model;

import java.util.Optional;

/**
 * A condition on the chip's state. It is broken when {@code when} is known to be true and {@code holds} to be false.
 *
 * @param always whether it must hold after every command, and not only at the end of a batch
 * @param fix the way out in words, or empty
 */
public record Rule(
        String name,
        Optional<Expr> when,
        Expr holds,
        Severity severity,
        boolean always,
        String message,
        String fix,
        About about) {
    /** An error is refused; a warning is advice. */
    public enum Severity {
        ERROR,
        WARNING
    }
}
