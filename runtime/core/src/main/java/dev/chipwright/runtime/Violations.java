package dev.chipwright.runtime;

import dev.chipwright.runtime.internal.state.Breach;
import dev.chipwright.runtime.internal.state.Refusal;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Turns the engine's findings into the types that users see. */
final class Violations {
    private Violations() {}

    static List<Violation> of(List<Breach> breaches) {
        return breaches.stream().map(Violations::of).toList();
    }

    private static Violation of(Breach breach) {
        return new Violation(
                breach.isError() ? Violation.Severity.ERROR : Violation.Severity.WARNING,
                breach.rule(),
                breach.message());
    }

    static Consumer<Breach> to(Consumer<? super Violation> listener) {
        Objects.requireNonNull(listener, "listener");
        return breach -> listener.accept(of(breach));
    }

    static RuleViolationException exception(Refusal refusal) {
        return new RuleViolationException(of(refusal.errors()));
    }

    /** Runs some work of the engine, and throws what it refuses as a {@link RuleViolationException}. */
    static <T> T reporting(Supplier<T> work) {
        try {
            return work.get();
        } catch (Refusal e) {
            throw exception(e);
        }
    }
}
