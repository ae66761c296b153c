package dev.chipwright.jartests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A program and chip jars that were built with the last release run, unchanged, on today's runtime and simulator. */
class ReleasedJarsTest {
    private static final String RELEASED = System.getProperty("chipwright.releasedJars", "");

    @TempDir
    Path folder;

    @Test
    void releasedChipJarsDriveTodaysSimulatorThroughTodaysRuntime() throws Exception {
        assumeFalse(RELEASED.isEmpty(), "needs -Dchipwright.releasedJars=$(.ci/build-commit COMMIT), as in .ci/run");
        List<Path> jars;
        try (Stream<Path> files = Files.list(Path.of(RELEASED))) {
            jars = files.toList();
        }
        Path program =
                Path.of(System.getProperty("chipwright.root"), "verification/src/test/resources/ReleasedProgram.java");
        Programs.compile(folder.toString(), "-cp", join(jars.stream()), program.toString());

        // The released chips come first, and so hide today's.
        String chips =
                join(jars.stream().filter(jar -> jar.getFileName().toString().matches("chipwright-st\\d.*")));
        String path = String.join(File.pathSeparator, folder.toString(), chips, System.getProperty("java.class.path"));
        List<String> lines = Programs.java(folder, "-cp", path, "ReleasedProgram");

        assertThat(lines.get(0))
                .as("the chip's jar")
                .contains(Path.of(RELEASED).getFileName().toString());
        assertThat(lines.get(1))
                .as("the runtime's jar")
                .doesNotContain(Path.of(RELEASED).getFileName().toString());
        assertThat(lines.subList(2, lines.size()))
                .containsExactly(
                        "20 21 12 cb 20 05 0c 80",
                        "COM64 at (-2595, 371)",
                        "true true false",
                        "22 22",
                        "true 1010101",
                        "all glass is right");
    }

    private static String join(Stream<Path> jars) {
        return jars.map(Path::toString).collect(Collectors.joining(File.pathSeparator));
    }
}
