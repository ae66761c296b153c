package dev.chipwright.compiler;

import dev.chipwright.compiler.names.Collisions;
import dev.chipwright.model.Chip;
import dev.chipwright.model.Panel;
import dev.chipwright.model.diagnostic.Code;
import dev.chipwright.model.diagnostic.Report;
import java.util.List;

/** No two items get the same name in the generated Java. */
public final class JavaCollisions {
    private JavaCollisions() {}

    static void check(Chip chip, Report report) {
        report(Collisions.of(chip), report);
    }

    public static void check(List<Panel> panels, Report report) {
        report(Collisions.of(panels), report);
    }

    private static void report(List<Collisions.Collision> collisions, Report report) {
        for (Collisions.Collision collision : collisions) {
            String fix = collision.fix();
            String sentence = fix.isEmpty() ? "" : Character.toUpperCase(fix.charAt(0)) + fix.substring(1) + ".";
            report.error(Code.JAVA_NAME, collision.position(), collision.message(), sentence);
        }
    }
}
