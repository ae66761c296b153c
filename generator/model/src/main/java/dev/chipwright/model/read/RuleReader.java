package dev.chipwright.model.read;

import dev.chipwright.model.About;
import dev.chipwright.model.Expr;
import dev.chipwright.model.Rule;
import dev.chipwright.model.print.ExprPrinter;
import dev.chipwright.model.yaml.Node;
import java.util.List;
import java.util.Optional;

/** Reads the rules. */
record RuleReader(Scalars scalars, Expressions expressions) {
    List<Rule> read(Node section) {
        return scalars.report().sound(scalars.entries(section), this::rule);
    }

    private Rule rule(Node.Entry entry) {
        String name = scalars.name(entry.key());
        Fields fields = scalars.fields(Shape.RULE, entry);
        Optional<Expr> when = fields.optional("when", expressions::whole);
        Optional<Expr> holds = fields.required("holds", expressions::whole);
        Rule.Severity severity = fields.optional("severity", node -> scalars.choice(node, Rule.Severity.values()))
                .orElse(Rule.Severity.ERROR);
        boolean always = fields.optional("checked", node -> scalars.keyword(node, "batch", "always"))
                .equals(Optional.of("always"));
        String message = fields.text("message");
        String fix = fields.text("fix");
        About about = fields.about();
        fields.finish();
        if (message.isEmpty()) {
            message = ExprPrinter.print(holds.orElseThrow()) + " does not hold.";
        }
        return new Rule(name, when, holds.orElseThrow(), severity, always, message, fix, about);
    }
}
