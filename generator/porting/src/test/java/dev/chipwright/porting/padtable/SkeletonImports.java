package dev.chipwright.porting.padtable;

import dev.chipwright.model.Chip;
import dev.chipwright.model.Source;
import dev.chipwright.model.load.Specs;
import dev.chipwright.porting.draft.Drafts;
import java.util.List;

/** SkeletonImports tables into the skeleton, and reads the result as any spec is read. */
final class SkeletonImports {
    static final Chip SKELETON = read(Drafts.skeleton("X1"));

    private SkeletonImports() {}

    static Chip read(String spec) {
        return Specs.read(new Source("x1.yaml", spec)).orElseThrow();
    }

    static Source table(String text) {
        return new Source("pads.txt", text);
    }

    static PadImport of(String table) {
        return PadImport.replace(table(table), SKELETON);
    }

    /** Each pad of a variant as {@code number name x y}. */
    static List<String> rows(Chip chip, int variant) {
        return chip.pads().orElseThrow().variant(variant).orElseThrow().pads().stream()
                .map(pad -> pad.number() + " " + pad.name() + " " + pad.x().toPlainString() + " "
                        + pad.y().toPlainString())
                .toList();
    }

    static List<String> rows(String table) {
        return rows(read(of(table).text()), 0);
    }
}
