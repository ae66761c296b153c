package dev.chipwright.model.check;

import dev.chipwright.model.Chip;
import dev.chipwright.model.Command;
import dev.chipwright.model.Pattern;
import dev.chipwright.model.Variable;
import dev.chipwright.model.diagnostic.Code;
import dev.chipwright.model.diagnostic.Report;
import dev.chipwright.model.print.ExprPrinter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** Some command writes every bit of every register. */
final class UnwrittenBits {
    private UnwrittenBits() {}

    static void check(Chip chip, Predicate<String> doubtful, Report report) {
        Map<String, Integer> written = new HashMap<>();
        for (Command command : chip.commands()) {
            for (Pattern.Field field : command.pattern().fields()) {
                written.merge(field.variable(), field.variableMask(), (a, b) -> a | b);
            }
            for (Command.Effect effect : command.effects()) {
                written.merge(effect.register(), effect.mask(), (a, b) -> a | b);
            }
        }
        for (Variable register : chip.registers()) {
            int missing = register.mask() & ~written.getOrDefault(register.id(), 0);
            if (missing != 0 && !doubtful.test(register.id())) {
                report.error(
                        Code.UNWRITTEN_BITS,
                        register.about().position(),
                        "no command writes " + slices(register, missing),
                        missing == register.mask()
                                ? "Put it in a command's 'bits' or 'sets', or remove it."
                                : "Widen its slice in a command, or lower its 'bits'.");
            }
        }
    }

    /** {@code X[7:6] and X[0]}, or {@code X} for all of it. */
    static String slices(Variable register, int mask) {
        if (mask == register.mask()) {
            return register.id();
        }
        List<String> slices = new ArrayList<>();
        int rest = mask;
        while (rest != 0) {
            int high = 31 - Integer.numberOfLeadingZeros(rest);
            int low = 32 - Integer.numberOfLeadingZeros(~rest & ((1 << high) - 1));
            slices.add(ExprPrinter.slice(register.id(), high, low));
            rest &= (1 << low) - 1;
        }
        return String.join(" and ", slices);
    }
}
