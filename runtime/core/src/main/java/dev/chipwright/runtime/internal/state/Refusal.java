package dev.chipwright.runtime.internal.state;

import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;

/** Thrown for what the chip's rules forbid. Users see it as a {@code RuleViolationException}. */
public final class Refusal extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    private final transient List<Breach> errors;

    public Refusal(List<Breach> errors) {
        super(errors.stream().map(Breach::toString).collect(Collectors.joining("\n")));
        this.errors = List.copyOf(errors);
    }

    public Refusal(String rule, String message) {
        this(List.of(Breach.error(rule, message)));
    }

    /** Throws if any of some breaches is an error. */
    public static void ifAnyError(Collection<Breach> breaches) {
        List<Breach> errors = breaches.stream().filter(Breach::isError).toList();
        if (!errors.isEmpty()) {
            throw new Refusal(errors);
        }
    }

    public List<Breach> errors() {
        return errors;
    }
}
