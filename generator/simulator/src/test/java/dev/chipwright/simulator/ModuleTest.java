package dev.chipwright.simulator;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.net.URISyntaxException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** The other tests run on the class path, where a missing export does not show. */
class ModuleTest {
    @Test
    void exportsItsApiAndNothingElse() throws URISyntaxException {
        Path classes = Path.of(SimulatedChip.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
        ModuleDescriptor module = ModuleFinder.of(classes)
                .find("dev.chipwright.simulator")
                .orElseThrow()
                .descriptor();

        assertThat(module.exports())
                .filteredOn(export -> !export.isQualified())
                .extracting(ModuleDescriptor.Exports::source)
                .containsExactly("dev.chipwright.simulator");
    }
}
