package dev.chipwright.porting.padtable;

import dev.chipwright.model.Chip;
import dev.chipwright.model.Setting;
import dev.chipwright.model.Source;
import java.util.List;
import java.util.Optional;

/**
 * A spec with the pads of a pasted table. Both ways to get one throw a {@code SpecException} if the table or the
 * resulting spec has errors.
 *
 * @param text the whole spec, which passes its checks
 * @param remarks every line that was skipped and every choice that was made, safe to print
 */
public record PadImport(String text, int pads, List<String> remarks) {
    /**
     * Puts the table's rows in place of the spec's. The die, bumps, roles, other pads and other variants stay.
     *
     * @param variant the strap or register value that a single table is for
     */
    public static PadImport merge(Source table, Optional<Setting> variant, Chip chip) {
        return new Importer(table, chip, true).run(variant);
    }

    /** Drops all that the spec says of pads, and writes the table's. */
    public static PadImport replace(Source table, Chip chip) {
        return new Importer(table, chip, false).run(Optional.empty());
    }
}
