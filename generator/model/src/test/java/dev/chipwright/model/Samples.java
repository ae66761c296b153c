package dev.chipwright.model;

import dev.chipwright.model.diagnostic.Result;
import dev.chipwright.model.load.Specs;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Small specs for tests. */
public final class Samples {
    public static final Path ROOT = Path.of(System.getProperty("chipwright.root"));
    public static final Path CASES = ROOT.resolve("generator/compiler/src/test/resources/diagnostics");

    /** A made-up chip without a fault, which uses most of the format. */
    public static final String SOUND = text(ROOT.resolve("generator/model/src/test/resources/sound.yaml"));

    private Samples() {}

    public static String text(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static Result<Chip> read(String text) {
        return Specs.read(new Source("spec.yaml", text));
    }

    /** Reads a spec that extends {@link #SOUND} with these lines. */
    public static Result<Chip> extend(String changes) {
        return Specs.read(List.of(
                new Source("child.yaml", "format: 1\nchip: Child\nextends: sound\n" + changes),
                new Source("sound.yaml", SOUND)));
    }

    /** Reads an expression over the 8-bit registers A and B and the one-bit register F, as a quantity. */
    public static Result<Chip> withExpression(String expression) {
        return read("""
                format: 1
                chip: Sums
                registers: {A: {bits: 8}, B: {bits: 8}, F: {bits: 1}}
                commands: {load: {bits: 0000 000 F | A | B}}
                quantities: {q: {is: %s}}
                """.formatted(quoted(expression)));
    }

    /** Reads the only command of a chip whose registers are the 6-bit EV and the one-bit D. */
    public static Result<Chip> withPattern(String pattern) {
        return read("""
                format: 1
                chip: Bits
                registers: {EV: {bits: 6}, D: {bits: 1}}
                commands: {only: {bits: %s, sets: {EV: 0, D: 0}}}
                """.formatted(quoted(pattern)));
    }

    private static String quoted(String text) {
        return "'" + text.replace("'", "''") + "'";
    }

    /** The model as text, without what depends on the file's name and layout. */
    public static String meaning(Object model) {
        return model.toString().replaceAll("position=[^,\\]]*", "").replaceAll("(?s)sources=.*", "");
    }

    /** What of a model decides the chip's behaviour, as text. */
    public static String behaviour(Chip chip) {
        List<Object> parts = List.of(
                chip.variables(),
                chip.slices(),
                chip.commands(),
                chip.reads(),
                chip.quantities(),
                chip.rules(),
                chip.sequences(),
                chip.memory(),
                chip.glass(),
                chip.buses(),
                chip.reset());
        return meaning(parts.toString().replaceAll("(?s)About\\[.*?, assumed=(true|false)]", ""));
    }
}
