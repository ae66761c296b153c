package dev.chipwright.compiler;

/** A refusal to generate or to write. The message is for the user, and nothing has been changed. */
public final class GenerationException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public GenerationException(String message) {
        super(message);
    }
}
