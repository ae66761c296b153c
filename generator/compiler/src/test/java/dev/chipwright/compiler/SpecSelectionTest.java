package dev.chipwright.compiler;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SpecSelectionTest {
    @TempDir
    Path folder;

    @Test
    void eachVersionOfAChipKeepsThePanelsThatLieWithIt() throws IOException {
        SpecSelection selection = new SpecSelection();
        addVersion(selection, "old", "OLD", "glass.yaml");
        addVersion(selection, "new", "NEW", "panels/glass.yaml");

        SpecSet read = selection.readAllowingVersions();

        assertThat(read.diagnostics()).isEmpty();
        assertThat(read.entries())
                .hasSize(2)
                .allSatisfy(entry -> assertThat(entry.panels())
                        .extracting(panel -> panel.name())
                        .containsOnlyOnce("Glass"));
    }

    /** The panel sets a register that only its own version has. */
    private void addVersion(SpecSelection selection, String name, String register, String panelFile)
            throws IOException {
        Path spec = folder.resolve(name).resolve("lcd.yaml");
        Path panel = spec.resolveSibling(panelFile);
        Files.createDirectories(panel.getParent());
        Files.writeString(spec, """
                format: 1
                chip: Lcd
                registers: {P: {bits: 1, reset: 0}, C: {bits: 3, reset: 0}, %1$s: {bits: 1, reset: 0}}
                commands: {move: {bits: 0000 P C}, choose: {bits: 1000 000 %1$s}}
                memory: {columns: 8, rows: 16, page: P, column: C}
                sequences: {start_up: [configure, clear]}
                buses: {spi4: {}}
                """.formatted(register));
        Files.writeString(panel, "{format: 1, panel: Glass, chip: Lcd, registers: {%s: 1}}".formatted(register));
        selection.addFile(spec).addFile(panel);
    }
}
