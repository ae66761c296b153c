package dev.chipwright.simulator;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;

/**
 * Compares a screen with a picture that someone has looked at and approved. It works in any test framework, and needs
 * the module {@code java.desktop} but no screen.
 *
 * <pre>{@code
 * Golden.assertMatches(chip.screen(), Path.of("src/test/golden/menu.png"));
 * }</pre>
 */
public final class Golden {
    /** The system property that, when it is {@code true}, makes each screen the golden picture in place of failing. */
    public static final String ACCEPT = "chipwright.golden.accept";

    private Golden() {}

    /**
     * Passes if every dot has the colour that it has in a PNG file. The file may be enlarged by a whole factor. The icon
     * row is not compared.
     *
     * <p>If the screen differs from {@code menu.png}, it is written to {@code menu.actual.png}, and {@code menu.diff.png}
     * marks the dots that differ. Both are deleted once the screen matches or is accepted.
     *
     * @throws AssertionError if the file is missing or differs, with the number and the box of the dots that do
     * @throws UncheckedIOException if a file cannot be read or written
     */
    public static void assertMatches(Screen screen, Path golden) {
        try {
            check(screen, golden);
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot compare the screen with " + golden + ": " + e, e);
        }
    }

    private static void check(Screen screen, Path golden) throws IOException {
        Path actual = beside(golden, ".actual.png");
        Path difference = beside(golden, ".diff.png");
        Comparison comparison = Comparison.of(screen, golden);
        Files.deleteIfExists(actual);
        Files.deleteIfExists(difference);
        Optional<String> fault = comparison.fault();
        if (fault.isEmpty()) {
            return;
        }
        Files.createDirectories(Objects.requireNonNull(golden.toAbsolutePath().getParent()));
        if (Boolean.getBoolean(ACCEPT)) {
            Files.write(golden, screen.toPng(comparison.scale()));
            return;
        }
        Files.write(actual, screen.toPng(comparison.scale()));
        StringBuilder message = new StringBuilder(golden + ": " + fault.get() + ".");
        screen.blankReasons().forEach(reason -> message.append("\nThe glass is blank: " + reason + "."));
        message.append("\nThe screen is in " + actual + ".");
        if (comparison.writeDifference(difference)) {
            message.append("\nThe dots that differ are red in " + difference + ".");
        }
        throw new AssertionError(message + "\nIf the screen is right, run again with -D" + ACCEPT + "=true.");
    }

    private static Path beside(Path golden, String ending) {
        return golden.resolveSibling(String.valueOf(golden.getFileName()).replaceFirst("(?i)\\.png$", "") + ending);
    }
}
