package dev.chipwright.decoder.traffic;

import dev.chipwright.model.text.SafeText;

/** The input as a whole cannot be read. The message says why, and what to do about it. */
public final class RefusedInputException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public RefusedInputException(String message) {
        super(SafeText.line(message));
    }
}
