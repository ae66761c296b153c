package dev.chipwright.emit.render;

import dev.chipwright.model.Position;

/** A fault in a user's template, or a spec that an output cannot express. The message names the place and the cause. */
public final class RenderException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String reason;

    public RenderException(Position position, String cause) {
        this(position.toString(), cause);
    }

    /** For a fault that belongs to a whole file. */
    public RenderException(String place, String cause) {
        super(place + ": " + cause);
        this.reason = cause;
    }

    /** The message without the place. */
    public String reason() {
        return reason;
    }
}
