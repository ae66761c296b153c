package dev.chipwright.emit.java;

import static org.assertj.core.api.Assertions.assertThat;

import dev.chipwright.model.Source;
import dev.chipwright.model.load.Specs;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Ten times the commands and pads of a real chip, with no two pads in a row: no method or constant may overflow. */
class LargeSpecTest {
    private static final int COMMANDS = Integer.getInteger("chipwright.commands", 450);
    private static final int PADS = 8 * COMMANDS;

    static String spec() {
        StringBuilder yaml = new StringBuilder("format: 1\nchip: Large\nregisters:\n");
        for (int i = 0; i < COMMANDS; i++) {
            yaml.append("  R" + i + ": {bits: 7, reset: " + i % 100 + "}\n");
        }
        yaml.append("commands:\n");
        for (int i = 0; i < COMMANDS; i++) {
            String opcode = Integer.toBinaryString(0x8000 + i);
            yaml.append("  set r" + i + ": {bits: \"" + opcode.substring(0, 8) + " | " + opcode.substring(8) + " | 0 R"
                    + i + "\"}\n");
        }
        String all = IntStream.range(0, COMMANDS).mapToObj(i -> "R" + i).collect(Collectors.joining(", "));
        yaml.append("  reset: {bits: 0000 0001, resets: [" + all + "]}\n");
        yaml.append("pads:\n  die: {width: 90000, height: 1000}\n  table:\n");
        for (int i = 1; i <= PADS; i++) {
            yaml.append("    " + i + ": {name: P" + 2 * i + ", x: " + 2 * i + ".5, y: " + i * i % 401 + "}\n");
        }
        return yaml.toString();
    }

    @Test
    void deepExpressionsCompileAndKeepTheirValues() {
        String picks = "pick(".repeat(90) + "A" + ", 1, 0)".repeat(90);
        String mixed = "max(A, pick(A, 0, (A ? 0.5 + ".repeat(24) + "A" + " : 3)))".repeat(24);
        String sum = "A" + " + A".repeat(90);
        String text = """
                format: 1
                chip: Deep
                registers: {A: {bits: 1, reset: 1}}
                commands: {set a: {bits: 0000 000 A}}
                quantities: {picks: {is: "%s"}, mixed: {is: "%s"}, sum: {is: "%s"}}
                """.formatted(picks, mixed, sum);
        var registers = CompiledChip.of(
                        Specs.read(new Source("deep.yaml", text)).orElseThrow(), List.of())
                .registers(Map.of());
        assertThat(registers.quantity("picks")).hasValue(1);
        assertThat(registers.quantity("mixed")).hasValue(13);
        assertThat(registers.quantity("sum")).hasValue(91);
    }

    @Test
    void itCompilesAndRuns() {
        CompiledChip large =
                CompiledChip.of(Specs.read(new Source("large.yaml", spec())).orElseThrow(), List.of());
        assertThat(large.command("set r449", 5).bytes()).containsExactly(0x81, 0xC1, 0x05);
        var registers = large.registers(Map.of());
        registers.apply(large.command("set r449", 5));
        assertThat(registers.value("R449")).hasValue(5);
        registers.apply(large.command("reset"));
        assertThat(registers.value("R449")).hasValue(49);
        Agreement.assertTheEmbeddedSpecBehavesAlike(large);
        Agreement.assertPadsAsInTheModel(large);
    }
}
