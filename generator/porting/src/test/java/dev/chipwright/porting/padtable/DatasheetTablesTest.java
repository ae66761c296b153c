package dev.chipwright.porting.padtable;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.chipwright.model.Chip;
import dev.chipwright.model.Pads;
import dev.chipwright.model.Source;
import dev.chipwright.model.diagnostic.Limits;
import dev.chipwright.model.load.Specs;
import dev.chipwright.model.text.TextFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The bundled specs' pads are the same tables, so each tests the other. */
class DatasheetTablesTest {
    private static final Path DATASHEETS = Path.of(System.getProperty("chipwright.root"), "../shared/datasheets");

    @ParameterizedTest
    @CsvSource({"st7525, 331", "st7541, 385", "st7545t, 230", "st7548t, 180", "st7565p, 290"})
    void aWholeDatasheetGivesEveryTable(String name, int printed) throws IOException {
        assumeTrue(Files.isDirectory(DATASHEETS), "the datasheets are not beside the checkout");
        Source datasheet = TextFiles.read(DATASHEETS.resolve(name + ".txt"), Limits.FILE_BYTES);
        Chip bundled = Specs.readBundled(name).orElseThrow();

        Chip imported =
                Imports.read(PadImport.replace(datasheet, Imports.SKELETON).text());

        assertThat(imported.pads().orElseThrow().variants())
                .hasSameSizeAs(bundled.pads().orElseThrow().variants());
        for (Pads.Variant variant : bundled.pads().orElseThrow().variants()) {
            assertThat(Imports.rows(imported, variant.value()))
                    .isEqualTo(Imports.rows(bundled, variant.value()).subList(0, printed));
        }
    }
}
