package dev.chipwright.emit.java;

import dev.chipwright.model.Rule;
import dev.chipwright.model.print.ExprPrinter;
import java.util.ArrayList;
import java.util.List;

/** A rule as a sentence of Javadoc. */
final class RuleDocs {
    private RuleDocs() {}

    /** What the rule asks for, and when it is judged. */
    static String sentence(Rule rule) {
        List<String> moments = new ArrayList<>(
                rule.beforeCommands().stream().map(Javadoc::quoted).toList());
        if (rule.beforeData()) {
            moments.add("data is written");
        }
        String before = moments.isEmpty() ? "" : ", before " + String.join(" or ", moments);
        return sentence(rule, rule.always() ? ", after every command" : before);
    }

    /** What the rule asks for, followed by the given words on when. */
    static String sentence(Rule rule, String moment) {
        String when = rule.when()
                .map(condition -> " while " + Javadoc.code(ExprPrinter.print(condition)))
                .orElse("");
        return (rule.severity() == Rule.Severity.ERROR ? "The rule " : "The advice ") + Javadoc.quoted(rule.name())
                + " asks for " + Javadoc.code(ExprPrinter.print(rule.holds())) + when + moment + ".";
    }
}
