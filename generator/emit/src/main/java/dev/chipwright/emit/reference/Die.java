package dev.chipwright.emit.reference;

import dev.chipwright.emit.render.Outputs;
import dev.chipwright.model.Chip;
import dev.chipwright.model.Pads;
import dev.chipwright.model.Pads.Pad;
import dev.chipwright.model.pads.PadRun;
import dev.chipwright.model.pads.PadRuns;
import dev.chipwright.model.text.Keys;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One variant of the die as a drawing: in micrometres from its centre, with y running down.
 *
 * @param label the setting that chooses it, or empty
 * @param nameSize the height of a pad's name
 * @param textSize the height of other text
 */
record Die(
        String mark,
        String chip,
        int variant,
        String label,
        BigDecimal width,
        BigDecimal height,
        double nameSize,
        double textSize,
        List<Shape> pads,
        List<Caption> captions,
        List<Key> legend) {
    /** A pad, and where its name starts or ends. */
    record Shape(
            int number,
            String name,
            String title,
            String colour,
            double x,
            double y,
            double width,
            double height,
            Caption label) {}

    /** A text with its SVG anchor; an upright one reads from the bottom up. */
    record Caption(String text, double x, double y, String anchor, boolean upright) {}

    record Key(String role, String colour, long count) {}

    static Die of(Chip chip, Pads pads, Pads.Variant variant) {
        List<Pad> all = variant.pads();
        double longer = pads.dieWidth().max(pads.dieHeight()).doubleValue();
        double pitch = IntStream.range(1, all.size())
                .mapToDouble(i -> distance(all.get(i - 1), all.get(i)))
                .filter(distance -> distance > 0)
                .sorted()
                .skip(all.size() / 4)
                .findFirst()
                .orElse(longer / 40);
        double nameSize = round(Math.min(0.7 * pitch, longer / 50));
        double textSize = round(longer / 95);
        List<Key> legend = new ArrayList<>();
        for (Pads.Role role : Pads.Role.values()) {
            legend.add(new Key(
                    words(role),
                    colour(role),
                    all.stream().filter(pad -> pad.role() == role).count()));
        }
        legend.removeIf(key -> key.count() == 0);
        return new Die(
                Outputs.MARK,
                chip.name(),
                variant.value(),
                pads.selectedBy()
                        .flatMap(chip::variable)
                        .map(by -> by.id() + " = " + Phrases.value(by, variant.value()))
                        .orElse(""),
                pads.dieWidth(),
                pads.dieHeight(),
                nameSize,
                textSize,
                IntStream.range(0, all.size())
                        .mapToObj(i -> shape(all, i, nameSize))
                        .toList(),
                captions(all, nameSize, textSize),
                legend);
    }

    static String words(Pads.Role role) {
        return role == Pads.Role.LCD_SUPPLY ? "LCD supply" : Keys.of(role);
    }

    private static Shape shape(List<Pad> all, int index, double nameSize) {
        Pad pad = all.get(index);
        double x = pad.x().doubleValue();
        double y = pad.y().negate().doubleValue();
        double width = pad.bump().map(bump -> bump.width().doubleValue()).orElse(nameSize);
        double height = pad.bump().map(bump -> bump.height().doubleValue()).orElse(nameSize);
        double gap = nameSize / 3;
        // A name stands across its line of pads, on the side of the die's centre.
        Caption label = liesInRow(all, index)
                ? new Caption(
                        pad.name(), x, round(y + (y < 0 ? 1 : -1) * (height / 2 + gap)), y < 0 ? "end" : "start", true)
                : new Caption(
                        pad.name(), round(x + (x < 0 ? 1 : -1) * (width / 2 + gap)), y, x < 0 ? "start" : "end", false);
        String title = "Pad " + pad.number() + ": " + pad.name() + " at ("
                + pad.x().toPlainString() + ", " + pad.y().toPlainString() + ") µm, " + words(pad.role())
                + (pad.about().assumed() ? ", assumed" : "");
        return new Shape(
                pad.number(),
                pad.name(),
                title,
                colour(pad.role()),
                round(x - width / 2),
                round(y - height / 2),
                width,
                height,
                label);
    }

    private static boolean liesInRow(List<Pad> all, int index) {
        Pad pad = all.get(index);
        Pad before = all.get(Math.floorMod(index - 1, all.size()));
        Pad after = all.get((index + 1) % all.size());
        Pad nearer = distance(pad, before) <= distance(pad, after) ? before : after;
        return pad.x()
                        .subtract(nearer.x())
                        .abs()
                        .compareTo(pad.y().subtract(nearer.y()).abs())
                >= 0;
    }

    /** The names of the long rows, from left to right, which can be read when single names cannot. */
    private static List<Caption> captions(List<Pad> all, double nameSize, double textSize) {
        List<Caption> captions = new ArrayList<>();
        for (PadRun run : PadRuns.fold(all)) {
            Pad left = run.dx().signum() > 0 ? run.first() : run.last();
            Pad right = run.dx().signum() > 0 ? run.last() : run.first();
            String text = left.name() + " … " + right.name();
            if (run.nameStep() != 0 && right.x().subtract(left.x()).doubleValue() > 0.62 * textSize * text.length()) {
                double y = left.y().negate().doubleValue();
                double inward = Math.min(7 * nameSize, Math.abs(y) - 0.7 * textSize);
                captions.add(new Caption(
                        text,
                        left.x().add(right.x()).doubleValue() / 2,
                        round(y - Math.signum(y) * inward),
                        "middle",
                        false));
            }
        }
        return captions;
    }

    private static String colour(Pads.Role role) {
        return switch (role) {
            case SEGMENT -> "#4fa8f0";
            case COMMON -> "#f5a341";
            case ICON -> "#f7e463";
            case BUS -> "#4cd08a";
            case STRAP -> "#b08df5";
            case SUPPLY -> "#f2615c";
            case GROUND -> "#c4ccd4";
            case LCD_SUPPLY -> "#f58fd0";
            case CLOCK -> "#5ee0e0";
            case TEST -> "#a8845c";
            case UNUSED -> "#5f6b78";
            case OTHER -> "#9fb36a";
        };
    }

    private static double distance(Pad a, Pad b) {
        return StrictMath.hypot(
                a.x().subtract(b.x()).doubleValue(), a.y().subtract(b.y()).doubleValue());
    }

    private static double round(double length) {
        return Math.round(length * 100) / 100.0;
    }
}
