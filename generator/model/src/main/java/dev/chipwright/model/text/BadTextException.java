package dev.chipwright.model.text;

import java.io.IOException;

/** A file could be opened, but is too large or cannot be decoded. */
public final class BadTextException extends IOException {
    private static final long serialVersionUID = 1L;

    private final String reason;
    private final boolean tooLarge;

    BadTextException(String name, String reason, boolean tooLarge) {
        super(name.isEmpty() ? reason : name + ": " + reason);
        this.reason = reason;
        this.tooLarge = tooLarge;
    }

    /** The message without the file's name. */
    public String reason() {
        return reason;
    }

    public boolean isTooLarge() {
        return tooLarge;
    }
}
