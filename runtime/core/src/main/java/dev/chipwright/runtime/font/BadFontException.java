package dev.chipwright.runtime.font;

import java.io.IOException;

/** A file could be read, but is no font, is damaged, or is past a limit. The message names the file and the place. */
public final class BadFontException extends IOException {
    private static final long serialVersionUID = 1;

    /** An exception whose message says which file is bad, where, and why. */
    public BadFontException(String message) {
        super(message);
    }
}
