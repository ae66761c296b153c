package dev.chipwright.model;

import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes a sound spec and a panel for it, of whichever cells, keys and sizes a source of choices picks. */
final class GeneratedSpec {
    private static final List<String> COLOURS = List.of("rgb444", "rgb565", "rgb666");

    /** Gives a number from 0 up to, but without, its argument. */
    private final IntUnaryOperator choose;

    private final boolean colour;
    private final boolean exchanges;

    GeneratedSpec(IntUnaryOperator choose) {
        this.choose = choose;
        this.colour = choose.applyAsInt(3) == 0;
        this.exchanges = colour && yes();
    }

    String spec() {
        return """
                format: 1
                chip: Made
                straps: {GM: {bits: 1}}
                registers:
                  R(0..7): {bits: 8, reset: 0}
                  C: {bits: 12, reset: 0}
                  G(1..%d): {name: gray $, bits: 8, reset: $}
                commands:
                  set (0..7): {bits: "0000 0 $[2:0] | R$", operands: data}
                  control: {bits: 1000 C}
                  grays: {bits: "0100 0000 | G(1..%<d)", operands: data, shortest: 1}
                  write: {bits: 0100 0001}
                  nop: {bits: 0100 0010}
                rules: {%s}
                memory:
                  columns: %s
                  rows: %s
                  page: R0
                  column: R1
                  start_line: R2
                  cells: %s
                %s
                glass:
                  scan: {%s}
                %s
                sequences: {start_up: [configure, clear]}
                buses: {spi4: {}, spi3: {framing: nine_bit, filler: nop}}
                """.formatted(
                        1 + choose.applyAsInt(150),
                        some(
                                ", ",
                                "still: {before: data, holds: '!C[0]', mend: {'C[0]': 0}}",
                                "quiet: {before: grays, holds: '!C[1]', tolerated: true}"),
                        side(),
                        side(),
                        yes() ? cell("") : "[" + cell("when: {'C[2]': 0}, ") + ", " + cell("") + "]",
                        some(
                                        "\n",
                                        "  write_commands: write",
                                        "  bits_reversed: C[3]",
                                        "  disturbed_when: C[0]",
                                        "  scroll_area: {top: R3, rows: R4, set: {R3: first, R4: count}}")
                                + (exchanges ? "\n  exchanged: C[4]" : ""),
                        some(
                                ", ",
                                "lines: R5 + 1, fit: {R5: count - 1}",
                                "offset: R6",
                                "mirror_within: lines",
                                "interleaved: 'C[5]'",
                                "halves_swapped: 'C[6]'"),
                        some(
                                        "\n",
                                        "  emits_light: true",
                                        "  inverted: C[7]",
                                        "  mirror_y: C[8]",
                                        "  contrast: R7[6:1]",
                                        "  mirror_x: {by: 'C[9]', on_write: true, with: '!C[3]'}")
                                + (colour ? "\n  bgr: C[10]" : ""));
    }

    String panel() {
        return "format: 1\npanel: Glass\nchip: Made\n"
                + some(
                        "\n",
                        "straps: {GM: 1}",
                        "rotation: " + 90 * choose.applyAsInt(4),
                        "registers: {G(1..1): [3], 'R7[0]': 1}",
                        "interleaved: false")
                + (exchanges ? "\nexchanged: true" : "");
    }

    private String cell(String when) {
        if (colour) {
            return "{" + when + "pixel: " + COLOURS.get(choose.applyAsInt(3)) + "}";
        }
        int bits = 1 << choose.applyAsInt(3);
        boolean planes = yes();
        int dots = planes ? 8 : (1 + choose.applyAsInt(4)) * 8 / bits;
        return "{%s%s: %d, pixel: %d, planes: %b, first_dot: %s}"
                .formatted(when, yes() ? "width" : "height", dots, bits, planes, yes() ? "high" : "low");
    }

    private String side() {
        return yes()
                ? Integer.toString(1 + choose.applyAsInt(256))
                : "'GM ? %d : %d'".formatted(1 + choose.applyAsInt(256), 1 + choose.applyAsInt(256));
    }

    private String some(String separator, String... keys) {
        return Stream.of(keys).filter(key -> yes()).collect(Collectors.joining(separator));
    }

    private boolean yes() {
        return choose.applyAsInt(2) == 1;
    }
}
