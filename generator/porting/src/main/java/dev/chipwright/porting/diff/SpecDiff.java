package dev.chipwright.porting.diff;

import dev.chipwright.compiler.names.JavaNames;
import dev.chipwright.model.Chip;
import dev.chipwright.model.text.Numbers;
import java.util.List;

/**
 * What differs between two specs. Order, comments, the spelling of numbers, the cut of pad runs and all prose are left
 * aside.
 */
public record SpecDiff(String oldChip, String newChip, Porting porting, List<Change> changes) {
    public SpecDiff {
        changes = List.copyOf(changes);
    }

    public static SpecDiff of(Chip before, Chip after) {
        Sides sides = Pairing.byName(before, after);
        Changes changes = new Changes(before, after);
        if (!before.name().equals(after.name())) {
            changes.item(Change.Area.CHIP, after.name())
                    .renamed(before.name())
                    .breaksApi(!JavaNames.chipClass(before).equals(JavaNames.chipClass(after)));
        }
        new VariableChanges(sides, changes).find();
        new CommandChanges(sides, changes).find();
        new FormulaChanges(sides, changes).find();
        new MemoryChanges(sides, changes).find();
        new SequenceChanges(sides, changes).find();
        new WiringChanges(sides, changes).find();
        new PadChanges(sides, changes).find();
        return new SpecDiff(before.name(), after.name(), PortingSurvey.of(before, after), changes.finish());
    }

    /** Whether any change breaks the generated API or changes the bytes on the wire. */
    public boolean isBreaking() {
        return changes.stream().anyMatch(Change::isBreaking);
    }

    /** Aligned text, safe to print. */
    public String toText(boolean colour) {
        return new TextReport(colour).of(this);
    }

    public String toMarkdown() {
        return new MarkdownReport().of(this);
    }

    public String toJson() {
        return JsonReport.of(this);
    }

    /** The changes counted by class, in a sentence. */
    public String summary() {
        if (changes.isEmpty()) {
            return "No changes.";
        }
        long api = changes.stream().filter(Change::breaksApi).count();
        long wire = changes.stream().filter(Change::changesWire).count();
        long compatible =
                changes.stream().filter(change -> !change.isBreaking()).count();
        return Numbers.count(changes.size(), "change") + ": " + compatible + " compatible, " + api
                + " breaking the generated API, " + wire + " changing the bytes on the wire.";
    }

    /** The answer to "will my driver work?", in a sentence. */
    String verdict() {
        boolean twoChips = !oldChip.equals(newChip);
        String driver = "A driver for " + (twoChips ? oldChip : "the old " + oldChip);
        String target = twoChips ? newChip : "the new one";
        return porting.isSafe()
                ? driver + " works on " + target + ": every valid byte does the same."
                : driver + " works on " + target + " only if it avoids what is listed as different or gone.";
    }
}
