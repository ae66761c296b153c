package dev.chipwright.model.diagnostic;

/** Abandons an item whose fault has been reported, or that rests on such an item. Reading goes on with the next. */
public final class Dropped extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public Dropped() {
        super(null, null, false, false);
    }
}
