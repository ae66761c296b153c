package dev.chipwright.porting.padtable;

import dev.chipwright.model.About;
import dev.chipwright.model.Pads.Pad;
import dev.chipwright.model.pads.PadRun;
import dev.chipwright.model.pads.PadRuns;
import dev.chipwright.model.text.Numbers;
import dev.chipwright.porting.edit.YamlText;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Writes pads as the YAML lines of their runs. */
final class RunWriter {
    private static final int LONGEST_LIST = 8;

    private RunWriter() {}

    /** A whole table. */
    static List<String> table(List<Pad> pads) {
        return lines(pads, true);
    }

    /** The pads that differ from those of {@code base}, with their positions only where those differ too. */
    static List<String> variant(List<Pad> base, List<Pad> pads) {
        List<Pad> changed = pads.stream()
                .filter(pad -> !PadRuns.sameRow(pad, base.get(pad.number() - 1))
                        || !remarks(pad).equals(remarks(base.get(pad.number() - 1))))
                .toList();
        return lines(changed, changed.stream().anyMatch(pad -> !PadRuns.samePlace(pad, base.get(pad.number() - 1))));
    }

    private static List<String> lines(List<Pad> pads, boolean withPositions) {
        List<String> keys = new ArrayList<>();
        List<String> values = new ArrayList<>();
        for (List<Pad> run : runs(pads)) {
            Pad first = run.get(0);
            keys.add(first.number()
                    + (run.size() == 1 ? "" : ".." + run.get(run.size() - 1).number()) + ":");
            values.add("{name: " + names(run) + (withPositions ? position(run) : "") + remarks(first) + "}");
        }
        int width = keys.stream().mapToInt(String::length).max().orElse(0);
        List<String> lines = new ArrayList<>();
        for (int i = 0; i < keys.size(); i++) {
            lines.add(keys.get(i) + " ".repeat(width + 1 - keys.get(i).length()) + values.get(i));
        }
        return lines;
    }

    /** The folded runs, with evenly spaced short ones joined into one that lists its names. */
    private static List<List<Pad>> runs(List<Pad> pads) {
        List<List<Pad>> runs = new ArrayList<>();
        boolean open = false;
        int start = 0;
        for (int end = 1; end <= pads.size(); end++) {
            if (end < pads.size() && remarks(pads.get(end)).equals(remarks(pads.get(start)))) {
                continue;
            }
            for (PadRun run : PadRuns.fold(pads.subList(start, end))) {
                List<Pad> members = pads.subList(start, start + run.count());
                start += run.count();
                if (open && run.count() <= 2 && joins(runs.get(runs.size() - 1), members)) {
                    runs.get(runs.size() - 1).addAll(members);
                } else {
                    runs.add(new ArrayList<>(members));
                    open = run.count() <= 2;
                }
            }
            open = false;
        }
        return runs;
    }

    private static boolean joins(List<Pad> list, List<Pad> more) {
        List<Pad> all = new ArrayList<>(list);
        all.addAll(more);
        for (int i = 1; i < all.size(); i++) {
            if (all.get(i).number() != all.get(i - 1).number() + 1
                    || !step(all.get(i - 1), all.get(i)).equals(step(all.get(0), all.get(1)))) {
                return false;
            }
        }
        // A step along both axes is a corner of the die, not a row.
        boolean straight = all.get(0).x().compareTo(all.get(1).x()) == 0
                || all.get(0).y().compareTo(all.get(1).y()) == 0;
        return straight && all.size() <= LONGEST_LIST;
    }

    private static String names(List<Pad> run) {
        List<PadRun> folded = PadRuns.fold(run);
        return folded.size() == 1
                ? YamlText.scalar(folded.get(0).names())
                : run.stream().map(pad -> YamlText.scalar(pad.name())).collect(Collectors.joining(", ", "[", "]"));
    }

    private static String position(List<Pad> run) {
        Pad first = run.get(0);
        return ", x: " + first.x().toPlainString() + ", y: " + first.y().toPlainString()
                + (run.size() == 1 ? "" : step(first, run.get(1)));
    }

    private static String step(Pad from, Pad to) {
        return key("dx", to.x().subtract(from.x())) + key("dy", to.y().subtract(from.y()));
    }

    private static String key(String key, BigDecimal step) {
        return step.signum() == 0 ? "" : ", " + key + ": " + Numbers.trim(step).toPlainString();
    }

    private static String remarks(Pad pad) {
        About about = pad.about();
        return (about.assumed() ? ", assumed: true" : "")
                + (about.doc().isEmpty() ? "" : ", doc: " + YamlText.scalar(about.doc()))
                + (about.note().isEmpty() ? "" : ", note: " + YamlText.scalar(about.note()));
    }
}
