package dev.chipwright.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.palantir.javapoet.TypeSpec;
import dev.chipwright.model.load.Specs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs once the jar is built, with that jar first on the class path. */
class RunnableJarCheck {
    private static final Path JAR = Cli.ROOT.resolve("generator/cli/target/chipwright.jar");

    @Test
    void theTestsRunAgainstTheJar() throws Exception {
        for (Class<?> type : List.of(Main.class, Specs.class, TypeSpec.class)) {
            assertThat(Path.of(type.getProtectionDomain()
                            .getCodeSource()
                            .getLocation()
                            .toURI()))
                    .isEqualTo(JAR);
        }
    }

    @Test
    void manyLongPanelsAndRepeatedTextsFitASmallHeap(@TempDir Path folder) throws Exception {
        for (int i = 0; i < 16; i++) {
            String panel = "format: 1\npanel: P" + i + "\nchip: ST7565P\n# Ω\n" + "# a comment\n".repeat(160_000);
            Files.writeString(folder.resolve("p" + i + ".yaml"), panel);
        }
        StringBuilder spec =
                new StringBuilder("""
                format: 1
                chip: Wordy
                registers: {A: {bits: 1, reset: 0}}
                commands: {set: {bits: 0000 000 A}}
                rules:
                """).append("  r: {holds: A < 2, message: &m " + "ж".repeat(9900) + "}\n");
        for (int i = 0; i < 229; i++) {
            spec.append("  r" + i + ": {holds: A < 2, message: *m}\n");
        }
        Files.writeString(folder.resolve("wordy.yaml"), spec);

        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process check = new ProcessBuilder(
                        java,
                        "-Xmx40m",
                        "-XX:ActiveProcessorCount=1",
                        "-jar",
                        JAR.toString(),
                        "check",
                        folder.toString())
                .redirectErrorStream(true)
                .start();
        assertThat(check.getInputStream()).asString(UTF_8).contains("ok: 2 chips, ");
        assertThat(check.waitFor()).isZero();
    }

    @Test
    void theJarKeepsTheNoticesOfTheLibrariesInsideIt() throws IOException {
        try (JarFile jar = new JarFile(JAR.toFile())) {
            assertThat(text(jar, "META-INF/NOTICE")).contains("Jackson");
            assertThat(text(jar, "META-INF/NOTICE.txt")).contains("Commons CSV", "Commons IO", "Commons Codec");
            assertThat(text(jar, "META-INF/LICENSE")).contains("Apache License");
            List<String> listed = text(jar, "META-INF/THIRD-PARTY.txt")
                    .lines()
                    .filter(line -> line.startsWith("  "))
                    .map(line -> line.strip().split(" ", 2)[0])
                    .toList();
            assertThat(jar.stream()
                            .map(JarEntry::getName)
                            .filter(name -> name.endsWith(".class"))
                            .map(name -> name.replaceFirst("^META-INF/versions/\\d+/", "")))
                    .as("classes of libraries that config/third-party.txt does not list")
                    .filteredOn(name -> !name.startsWith("dev/chipwright/")
                            && listed.stream().noneMatch(name::startsWith))
                    .isEmpty();
        }
    }

    private static String text(JarFile jar, String name) throws IOException {
        return new String(jar.getInputStream(jar.getEntry(name)).readAllBytes(), UTF_8);
    }
}
