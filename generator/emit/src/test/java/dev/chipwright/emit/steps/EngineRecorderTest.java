package dev.chipwright.emit.steps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.chipwright.compiler.lower.LoweredChip;
import dev.chipwright.emit.reference.MarkdownEmitter;
import dev.chipwright.emit.render.RenderException;
import dev.chipwright.emit.render.Samples;
import dev.chipwright.model.Chip;
import dev.chipwright.model.Panel;
import dev.chipwright.model.Sequence;
import dev.chipwright.model.Source;
import dev.chipwright.model.load.Specs;
import dev.chipwright.model.text.Numbers;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class EngineRecorderTest {
    /** The third bank is reached only through the second. */
    private static final String SPEC = """
            format: 1
            chip: Steps
            registers:
              H: {name: bank, bits: 2, values: {0: first, 1: second, 2: third}, reset: 0}
              A: {name: fine, bits: 4, reset: 1}
              B: {name: coarse, bits: 4, reset: 9}
              K: {name: boost, bits: 2, reset: 0}
              D: {name: display on, bits: 1, reset: 0}
              X: {name: column, bits: 1, reset: 0}
              P: {name: page, bits: 1, reset: 0}
            commands:
              leave:      {bits: 1111 0000, sets: {H: 0}}
              go on:      {bits: 1111 0001, bank: first, sets: {H: 1}}
              go further: {bits: 1111 0010, bank: second, sets: {H: 2}}
              set fine:   {bits: "0001 A[3:0]", bank: first}
              set coarse: {bits: "0010 B[3:0]", bank: first}
              power:      {bits: "0011 0 D K[1:0]", bank: third, wait: 2ms}
              point:      {bits: 0100 00 P X}
            rules:
              sum: {holds: A + B <= 12, checked: always, message: Too high.}
            memory: {columns: 2, rows: 16, page: P, column: X, advance: [{along: ALONG, at_end: wrap}]}
            sequences:
              start_up: [configure, clear, set: {K: 1}, set: {K: 2}, set: {D: 1}]
              sleep: [set: {D: 0}]
              wake: [set: {D: 1}]
            buses: {spi4: {}}
            """;

    @Test
    void switchesBanksKeepsNeighboursAndEndsInTheFirstBank() {
        assertThat(steps("columns", "{}", Sequence.Kind.START_UP))
                .isEqualTo("reset 11 29 40 0x2 42 0x2 F1 F2 31 2ms 32 2ms 36 2ms 40 F0");
        assertThat(steps("columns", "{}", Sequence.Kind.SLEEP)).isEqualTo("F0 F1 F2 32 2ms F0");
    }

    @Test
    void aPanelsValueReplacesOnlyTheOneThatStartUpEndsOn() {
        assertThat(steps("columns", "{K: 3}", Sequence.Kind.START_UP)).endsWith("F2 31 2ms 33 2ms 37 2ms 40 F0");
    }

    @Test
    void aPanelsValueAlsoHoldsInWakeAndWhereStartUpNamesItsLastValueTwice() {
        Chip chip = Samples.chip(SPEC.replace("ALONG", "columns")
                .replace("set: {K: 1}, set: {K: 2}, set: {D: 1}", "set: {K: 2}, set: {K: 2, D: 1}")
                .replace("sleep: [set: {D: 0}]", "sleep: [set: {K: 0, D: 0}]")
                .replace("wake: [set: {D: 1}]", "wake: [set: {K: 2, D: 1}]"));
        var steps = new EngineRecorder(new LoweredChip(chip)).sequences(panel(chip, "{K: 1}"));

        assertThat(steps.get(Sequence.Kind.START_UP))
                .map(EngineRecorderTest::brief)
                .endsWith("31", "2ms", "35", "2ms", "40", "F0");
        assertThat(steps.get(Sequence.Kind.SLEEP))
                .map(EngineRecorderTest::brief)
                .endsWith("30", "2ms", "F0");
        assertThat(steps.get(Sequence.Kind.WAKE)).map(EngineRecorderTest::brief).endsWith("35", "2ms", "F0");
    }

    @Test
    void ordersWritesSoThatNoLimitIsPassedOnTheWay() {
        assertThat(steps("columns", "{A: 10, B: 2}", Sequence.Kind.START_UP)).startsWith("reset 22 1A ");
    }

    @Test
    void makesUpNoValueForARegisterThatIsUnknownAfterReset() {
        Chip chip = Samples.chip(SPEC.replace("ALONG", "columns").replace("reset: 9", "range: 3..9"));
        List<RecordedStep> steps = new EngineRecorder(new LoweredChip(chip))
                .sequences(panel(chip, "{}"))
                .get(Sequence.Kind.START_UP);

        assertThat(steps).map(EngineRecorderTest::brief).startsWith("reset", "11", "40");
    }

    @Test
    void clearsColumnByColumnWhereThePointerOnlyRunsDown() {
        assertThat(steps("pages", "{}", Sequence.Kind.START_UP)).contains(" 40 0x2 41 0x2 F1 ");
    }

    @Test
    void refusesWhereNoCommandServesEveryBusButTheReferenceOnlySaysSo() {
        Chip chip = Samples.chip(SPEC.replace("ALONG", "columns")
                .replace(
                        "point:      {bits: 0100 00 P X}",
                        "point: {bits: 0100 00 P X, buses: spi4}\n  aim: {bits: 0101 00 P X, buses: 8080}")
                .replace("{spi4: {}}", "{spi4: {}, 8080: {}}"));
        Panel panel = panel(chip, "{}");
        assertThatThrownBy(() -> new EngineRecorder(new LoweredChip(chip)).sequences(panel))
                .isInstanceOf(RenderException.class)
                .hasMessageStartingWith("made-up.yaml:24:")
                .hasMessageContaining("for the panel 'Glass', this sequence cannot be sent as one table for every bus");
        assertThat(MarkdownEmitter.emit(chip, List.of(panel)).get(0).text()).contains("cannot be sent as one table");
    }

    private static String steps(String along, String registers, Sequence.Kind kind) {
        Chip chip = Samples.chip(SPEC.replace("ALONG", along));
        return new EngineRecorder(new LoweredChip(chip))
                .sequences(panel(chip, registers)).get(kind).stream()
                        .map(EngineRecorderTest::brief)
                        .collect(Collectors.joining(" "));
    }

    private static Panel panel(Chip chip, String registers) {
        return Specs.readPanel(
                        new Source("glass.yaml", "format: 1\npanel: Glass\nchip: Steps\nregisters: " + registers), chip)
                .orElseThrow();
    }

    private static String brief(RecordedStep step) {
        if (step instanceof RecordedStep.Send send) {
            return send.bytes().stream().map(Numbers::hex).collect(Collectors.joining());
        }
        if (step instanceof RecordedStep.Wait wait) {
            return Numbers.format(wait.time());
        }
        return step instanceof RecordedStep.Zeros zeros ? "0x" + zeros.count() : "reset";
    }
}
