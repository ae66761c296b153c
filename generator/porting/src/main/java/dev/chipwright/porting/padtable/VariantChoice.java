package dev.chipwright.porting.padtable;

import dev.chipwright.model.Pads;
import dev.chipwright.model.Setting;
import dev.chipwright.model.diagnostic.Code;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Which variant each table is.
 *
 * @param selector the strap or register that chooses; empty where there is one table for all
 * @param values a value of the selector for each table
 */
record VariantChoice(Optional<String> selector, List<Integer> values) {
    private static final String NEW_STRAP = "LAYOUT";
    private static final Pattern IN_HEADING = Pattern.compile("\\b([A-Za-z]\\w*) *= *(\\d{1,3})\\b");

    /**
     * Goes by what the user asks, then by headings such as {@code (MY=1)}, then by the order of the tables.
     *
     * @param old the spec's pads; {@code keep} says whether they stay
     */
    static VariantChoice of(
            List<PrintedTable> tables, Optional<Setting> asked, Optional<Pads> old, boolean keep, ImportReport report) {
        Optional<String> own = old.flatMap(Pads::selectedBy);
        Optional<String> binding = keep ? own : Optional.empty();
        if (asked.isPresent()) {
            if (tables.size() > 1) {
                throw report.refusal(
                        Code.AMBIGUOUS_VALUE,
                        "one variant is named, but the file has " + tables.size() + " tables",
                        "give one table, or name no variant");
            }
            if (binding.isPresent()
                    && !binding.get().equalsIgnoreCase(asked.get().id())) {
                throw report.refusal(
                        Code.UNKNOWN_NAME,
                        "the spec's pads depend on " + binding.get() + ", not on "
                                + asked.get().id(),
                        "");
            }
            return new VariantChoice(
                    Optional.of(asked.get().id()), List.of(asked.get().value()));
        }
        if (tables.size() == 1 && binding.isEmpty()) {
            return new VariantChoice(Optional.empty(), List.of(0));
        }
        Optional<VariantChoice> headed =
                fromHeadings(tables).filter(found -> binding.isEmpty() || found.selector.equals(binding));
        if (headed.isPresent()) {
            return headed.get();
        }
        List<Integer> values = old.stream()
                .flatMap(pads -> pads.variants().stream())
                .map(Pads.Variant::value)
                .toList();
        if (own.isEmpty() || values.size() != tables.size()) {
            if (binding.isPresent()) {
                throw report.refusal(
                        Code.AMBIGUOUS_VALUE,
                        "the spec has a pad table for each of the " + values.size() + " values of " + binding.get()
                                + ", and this file has " + tables.size(),
                        "import one table at a time, as with --set " + binding.get() + "=" + values.get(0));
            }
            own = Optional.of(NEW_STRAP);
            values = IntStream.range(0, tables.size()).boxed().toList();
        }
        report.remark("took the " + tables.size() + " tables, in their order, for " + own.get() + " = " + values);
        return new VariantChoice(own, values);
    }

    private static Optional<VariantChoice> fromHeadings(List<PrintedTable> tables) {
        List<Setting> found = new ArrayList<>();
        for (PrintedTable table : tables) {
            Matcher setting = IN_HEADING.matcher(String.join("\n", table.heading()));
            if (!setting.find()) {
                return Optional.empty();
            }
            found.add(new Setting(setting.group(1), Integer.parseInt(setting.group(2))));
        }
        boolean agree = found.stream().map(Setting::id).distinct().count() == 1
                && found.stream().distinct().count() == found.size();
        return agree
                ? Optional.of(new VariantChoice(
                        Optional.of(found.get(0).id()),
                        found.stream().map(Setting::value).toList()))
                : Optional.empty();
    }
}
