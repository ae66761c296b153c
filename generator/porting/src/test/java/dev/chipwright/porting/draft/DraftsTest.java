package dev.chipwright.porting.draft;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.chipwright.model.Chip;
import dev.chipwright.model.Source;
import dev.chipwright.model.diagnostic.Result;
import dev.chipwright.model.load.Specs;
import dev.chipwright.porting.diff.Change;
import dev.chipwright.porting.diff.SpecDiff;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DraftsTest {
    @ParameterizedTest
    @ValueSource(strings = {"st7545t", "st7548t", "st7541", "st7525", "st7565p"})
    void aCopyDiffersOnlyInItsNameAndProvenance(String name) {
        Chip model = Specs.readBundled(name).orElseThrow();

        Result<Chip> copy = Specs.read(new Source("x1.yaml", Drafts.like("X1", model)));

        assertThat(copy.diagnostics()).isEmpty();
        assertThat(copy.orElseThrow().datasheet()).isEmpty();
        assertThat(SpecDiff.of(model, copy.orElseThrow()).changes())
                .extracting(Change::area, Change::after)
                .containsExactly(tuple(Change.Area.CHIP, "X1"));
    }

    @Test
    void theSkeletonPassesItsChecksWithoutAWarning() {
        Result<Chip> skeleton = Specs.read(new Source("x1.yaml", Drafts.skeleton("X1")));

        assertThat(skeleton.diagnostics()).isEmpty();
        assertThat(skeleton.orElseThrow().name()).isEqualTo("X1");
    }
}
