package dev.chipwright.model;

import static org.assertj.core.api.Assertions.assertThat;

import dev.chipwright.model.diagnostic.Result;
import dev.chipwright.model.eval.Machine;
import dev.chipwright.model.eval.PanelSetup;
import dev.chipwright.model.load.Specs;
import dev.chipwright.model.print.PatternPrinter;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Files written for the first release keep their meaning. */
class FrozenFormatTest {
    private static final Path FOLDER = Samples.ROOT.resolve("generator/model/src/test/resources/frozen");

    @Test
    void aSpecOfFormatOne() throws IOException {
        Result<Chip> result = Specs.read(FOLDER.resolve("twin.yaml"));
        assertThat(result.diagnostics()).isEmpty();
        Chip chip = result.orElseThrow();
        assertThat(chip.straps()).extracting(Variable::id).containsExactly("SEL");
        assertThat(new Machine(chip, List.of()).state())
                .containsAllEntriesOf(Map.of("N", 16, "CE", 31, "D", 0))
                .doesNotContainKey("VOP");
        Command window = chip.command("set window").orElseThrow();
        assertThat(PatternPrinter.print(window.pattern(), chip)).isEqualTo("1001 00 PS PE | xxx CS[4:0] | xxx CE[4:0]");
        assertThat(window.effects()).extracting(Command.Effect::mask).containsExactly(0x1F, 0x01);
        assertThat(PatternPrinter.print(chip.reads().status().orElseThrow().pattern(), chip))
                .isEqualTo("BUSY !D SEL 0 0000");
        assertThat(chip.memory().orElseThrow().modes())
                .extracting(m -> List.of(m.vertical(), m.atEnd(), m.pagesDescend(), m.windowed(), m.unsure()))
                .containsExactly(
                        List.of(true, Memory.End.CARRY, true, false, true),
                        List.of(false, Memory.End.WRAP, false, true, false));
        assertThat(chip.reset().recovery()).isEqualTo(Duration.ofMillis(1));
        assertThat(SpecsTest.pads(chip, 1))
                .containsExactly(
                        "1 NC 100 150 UNUSED",
                        "2 SEG0 44.5 150 SEGMENT",
                        "3 D0 -400 50 BUS",
                        "4 D1 -400 10 BUS",
                        "5 VSS -400 -50 GROUND");
    }

    @Test
    void aPanelOfFormatOne() throws IOException {
        Chip chip = Specs.read(FOLDER.resolve("twin.yaml")).orElseThrow();
        Panel panel = Specs.readPanel(FOLDER.resolve("panel.yaml"), chip).orElseThrow();
        assertThat(List.of(panel.width(), panel.height(), panel.columnOffset(), panel.rowOffset()))
                .containsExactly(24, 8, 4, 2);
        assertThat(PanelSetup.of(chip, panel).registers())
                .extracting(setting -> setting.id() + "=" + setting.value())
                .containsExactly("MX=1", "MY=1", "DO=1", "S=2", "BS=1", "VOP=300");
    }
}
