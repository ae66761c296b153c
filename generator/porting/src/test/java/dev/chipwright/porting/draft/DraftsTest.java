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
    @ValueSource(
            strings = {
                "st7545t", "st7548t", "st7541", "st7525", "st7565p", "ssd1306", "sh1106", "st7567", "pcd8544",
                "ssd1327", "st75256", "st7735s", "st7789"
            })
    void aCopyDiffersOnlyInItsNameAndProvenance(String name) {
        Chip model = Specs.readBundled(name).orElseThrow();

        Result<Chip> copy = Specs.read(new Source("x1.yaml", Drafts.like("X1", model)));

        assertThat(copy.diagnostics()).isEmpty();
        assertThat(copy.orElseThrow().datasheet()).isEmpty();
        assertThat(copy.orElseThrow().near()).isEmpty();
        assertThat(copy.orElseThrow().pads()).isEmpty();
        SpecDiff diff = SpecDiff.of(model, copy.orElseThrow());
        assertThat(diff.changes())
                .extracting(Change::area, Change::kind)
                .containsExactly(
                        tuple(Change.Area.CHIP, Change.Kind.RENAMED), tuple(Change.Area.PADS, Change.Kind.REMOVED));
        assertThat(diff.porting().isSafe()).isTrue();
        assertThat(diff.porting().added()).isEmpty();
    }

    @Test
    void theSkeletonPassesItsChecksWithoutAWarning() {
        Result<Chip> skeleton = Specs.read(new Source("x1.yaml", Drafts.skeleton("X1")));

        assertThat(skeleton.diagnostics()).isEmpty();
        assertThat(skeleton.orElseThrow().name()).isEqualTo("X1");
    }
}
