package dev.chipwright.compiler.rehearsal;

import dev.chipwright.model.Chip;
import dev.chipwright.model.Position;
import dev.chipwright.model.Rule;
import dev.chipwright.model.diagnostic.Code;
import dev.chipwright.model.diagnostic.Report;
import dev.chipwright.runtime.internal.state.Breach;
import dev.chipwright.runtime.internal.state.Refusal;
import java.util.Locale;
import java.util.Optional;

/** What the engine says in sentences, as the message and the fix of a diagnostic. */
record EngineText(String message, String fix) {
    /** The first sentence becomes the message, and the rest the fix. */
    static EngineText of(String sentences) {
        String[] parts = sentences.split("(?<=\\.) (?=\\p{Lu})", 2);
        String first = parts[0].replaceFirst("\\.$", "");
        return new EngineText(
                first.substring(0, 1).toLowerCase(Locale.ROOT) + first.substring(1), parts.length > 1 ? parts[1] : "");
    }

    static EngineText of(RuntimeException refusal) {
        return of(
                refusal instanceof Refusal byRule
                        ? byRule.errors().get(0).message()
                        : String.valueOf(refusal.getMessage()));
    }

    /** Such as {@code the panel breaks the rule 'limit' (VOP = 63): It is above 9 V.} */
    static EngineText of(String subject, Breach breach, Chip chip) {
        Optional<Rule> rule = chip.rules().stream()
                .filter(each -> each.name().equals(breach.rule()))
                .findFirst();
        String values = breach.values().isEmpty() ? "" : " (" + breach.values() + ")";
        return new EngineText(
                subject + " breaks the rule " + Report.quote(breach.rule()) + values + ": "
                        + rule.map(Rule::message).orElse(breach.message()),
                rule.map(Rule::fix).orElse(""));
    }

    void error(Report report, Code code, Position at) {
        report.error(code, at, message, fix);
    }

    void warning(Report report, Code code, Position at) {
        report.warning(code, at, message, fix);
    }
}
