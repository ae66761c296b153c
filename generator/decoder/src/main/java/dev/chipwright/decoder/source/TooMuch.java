package dev.chipwright.decoder.source;

/** Abandons the whole reading, because the code passes one of the reader's limits. */
final class TooMuch extends RuntimeException {
    private static final long serialVersionUID = 1;

    TooMuch(String message) {
        super(message, null, false, false);
    }
}
