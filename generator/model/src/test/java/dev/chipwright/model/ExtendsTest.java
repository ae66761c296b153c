package dev.chipwright.model;

import static org.assertj.core.api.Assertions.assertThat;

import dev.chipwright.model.diagnostic.Diagnostic;
import dev.chipwright.model.load.Specs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExtendsTest {
    @Test
    void mappingsMergeWhileListsAndValuesReplace() {
        Chip chip = Samples.extend("""
                registers:
                  X: {range: 0..23}
                  BS: {values: {1: 1/7, 2: 1/9}}
                rules: {dim: removed}
                commands: {halt: {bits: 0000 0001}}
                buses: {i2c: {addresses: [0x3E]}}
                """).orElseThrow();
        Variable column = chip.variable("X").orElseThrow();
        assertThat(column.name()).isEqualTo("column");
        assertThat(column.range()).isEqualTo(new Range(0, 23));
        assertThat(chip.variable("BS").orElseThrow().values()).hasSize(2);
        assertThat(chip.rules()).extracting(Rule::name).containsExactly("voltage limit");
        assertThat(chip.commands())
                .extracting(Command::name)
                .startsWith("function set")
                .endsWith("nop", "halt");
        assertThat(chip.bus(BusKind.I2C).orElseThrow().addresses()).containsExactly(0x3E);
        assertThat(chip.variable("P").orElseThrow().about().position().file()).isEqualTo("sound.yaml");
    }

    @Test
    void aPadRunReplacesWhatTheBaseSaysOfThosePads() {
        Chip chip = Samples.extend("""
                pads:
                  table:
                    5..6: {name: "T[08]..T[09]"}
                    7: {y: -150}
                    8: removed
                """).orElseThrow();
        assertThat(SpecsTest.pads(chip, 1))
                .endsWith("5 T08 -400 50 OTHER", "6 T09 -400 -50 OTHER", "7 COM1 0 -150 COMMON");
    }

    @Test
    void sourcesNameNoFolderAndReadBackAlone(@TempDir Path folder) throws IOException {
        Path base = Files.writeString(folder.resolve("Sound.YML"), Samples.SOUND.replace("\n", "\r\n"));
        Path child = Files.writeString(folder.resolve("child.yaml"), "format: 1\nchip: Child\nextends: sound\n");
        Chip chip = Specs.read(child).orElseThrow();
        Files.delete(base);
        assertThat(chip.sources()).extracting(Source::name).containsExactly("child.yaml", "Sound.YML");
        assertThat(chip.sources().get(1).text()).isEqualTo(Samples.SOUND);
        assertThat(Samples.meaning(Specs.read(chip.sources()).orElseThrow())).isEqualTo(Samples.meaning(chip));
    }

    @Test
    void aFileMayExtendTheBundledChipOfItsOwnName(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("st7525.yaml"), "format: 1\nchip: Mine\nextends: ST7525\n");
        Chip chip = Specs.read(file).orElseThrow();
        assertThat(chip.memory().orElseThrow().columns()).isEqualTo(192);
        assertThat(Specs.read(chip.sources()).hasErrors()).isFalse();
    }

    @Test
    void theChipsNameIsNotInherited() {
        List<Source> sources =
                List.of(new Source("a.yaml", "format: 1\nextends: b"), new Source("b.yaml", Samples.SOUND));
        assertThat(Specs.read(sources).diagnostics())
                .extracting(Diagnostic::headline)
                .containsExactly("a.yaml:1:1: error[missing-key]: a spec needs the key 'chip'");
    }
}
