package dev.chipwright.compiler;

import dev.chipwright.model.Chip;
import dev.chipwright.model.load.Specs;
import dev.chipwright.model.text.Nearest;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;

/** Leads from a name that is no bundled chip's to the chip that the user may be looking for. */
final class ChipHints {
    /** A shorter start of a name says too little. */
    private static final int SHORTEST_START = 5;

    private ChipHints() {}

    static String of(String name) {
        String wanted = bare(name);
        List<String> names = Specs.bundledChips();
        if (names.contains(wanted)) {
            return didYouMean(wanted);
        }
        List<Chip> chips = names.stream()
                .flatMap(chip -> Specs.readBundled(chip).value().stream())
                .toList();
        return near(chips, wanted::equals)
                // A part number without its suffix is as few edits from an unrelated chip.
                .or(() -> names.stream()
                        .filter(chip -> chip.length() <= wanted.length() + 2 && chip.startsWith(wanted))
                        .findFirst()
                        .map(ChipHints::didYouMean))
                .or(() -> Nearest.to(name, names).map(ChipHints::didYouMean))
                // A shell splits a name that has a space and no quotes.
                .or(() -> near(chips, other -> wanted.length() >= SHORTEST_START && other.startsWith(wanted)))
                .orElseGet(() -> "The bundled chips are " + String.join(", ", names) + ".");
    }

    /** What the key {@code near} of a spec says of the first such name. */
    private static Optional<String> near(List<Chip> chips, Predicate<String> matches) {
        return chips.stream()
                .flatMap(chip -> chip.near().stream()
                        .filter(near -> matches.test(bare(near.name())))
                        .map(near -> "The nearest is " + chip.name().toLowerCase(Locale.ROOT)
                                + ", which is not the same part as the " + near.name() + ". " + near.text()))
                .findFirst();
    }

    private static String didYouMean(String chip) {
        return "Did you mean " + chip + "?";
    }

    private static String bare(String name) {
        return name.replaceAll("[^\\p{L}\\p{N}]", "").toLowerCase(Locale.ROOT);
    }
}
