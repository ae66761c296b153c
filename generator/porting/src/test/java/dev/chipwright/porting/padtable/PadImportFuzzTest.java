package dev.chipwright.porting.padtable;

import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.FuzzTest;
import dev.chipwright.model.Chip;
import dev.chipwright.model.Source;
import dev.chipwright.model.diagnostic.Limits;
import dev.chipwright.model.diagnostic.Result;
import dev.chipwright.model.diagnostic.SpecException;
import dev.chipwright.model.load.Specs;
import dev.chipwright.model.text.BadTextException;
import dev.chipwright.model.text.SafeText;
import dev.chipwright.model.text.TextFiles;
import java.io.ByteArrayInputStream;
import java.io.IOException;

class PadImportFuzzTest {
    /** Any bytes give a clear refusal, or a spec that passes its checks and has a pad for every row. */
    @FuzzTest(maxDuration = "5m")
    void importsOrRefuses(byte[] bytes) throws IOException {
        try {
            Source table = TextFiles.read("pads.txt", new ByteArrayInputStream(bytes), Limits.FILE_BYTES);
            PadImport imported = PadImport.replace(table, SkeletonImports.SKELETON);
            Result<Chip> result = Specs.read(new Source("x1.yaml", imported.text()));
            assertThat(result.hasErrors()).isFalse();
            assertThat(result.orElseThrow().pads().orElseThrow().variants())
                    .allMatch(variant -> variant.pads().size() == imported.pads());
            assertThat(imported.remarks())
                    .noneMatch(remark -> remark.codePoints().anyMatch(SafeText::isControl));
        } catch (SpecException | BadTextException refusal) {
            // A slip in the YAML that the import writes must not pass for a fault of the table.
            assertThat(refusal.getMessage())
                    .isNotBlank()
                    .doesNotContain("error[syntax]: with these pads", "error[extends]");
        }
    }
}
