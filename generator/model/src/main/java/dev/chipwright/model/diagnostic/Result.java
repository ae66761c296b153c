package dev.chipwright.model.diagnostic;

import java.util.List;
import java.util.Optional;

/**
 * What reading gave.
 *
 * @param value present exactly when there is no error
 * @param diagnostics errors and warnings, by file and then by place
 */
public record Result<T>(Optional<T> value, List<Diagnostic> diagnostics) {
    public Result {
        diagnostics = List.copyOf(diagnostics);
    }

    public boolean hasErrors() {
        return value.isEmpty();
    }

    /** The value, or else a {@link SpecException} with every diagnostic. */
    public T orElseThrow() {
        return value.orElseThrow(() -> new SpecException(diagnostics));
    }
}
