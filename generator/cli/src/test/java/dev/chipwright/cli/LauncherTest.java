package dev.chipwright.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs the launcher in a small checkout, with scripts in the place of Maven and Java. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "The launcher is a shell script.")
class LauncherTest {
    private static final String BUILDING = "chipwright: building the command line, which is missing or stale\n";

    @TempDir
    Path temp;

    private final Map<String, String> environment = new HashMap<>();
    private Path checkout;
    private Path source;

    @BeforeEach
    void makeCheckout() throws IOException {
        checkout = temp.resolve("my checkout");
        Files.createDirectories(checkout.resolve("runtime"));
        Files.createDirectories(checkout.resolve("generator"));
        write(checkout.resolve("pom.xml"), "");
        source = write(checkout.resolve("chip-specs/a.yaml"), "one");
        script(checkout.resolve("chipwright"), Files.readString(Cli.ROOT.resolve("chipwright")));
        // The jar holds the specs that it was built from, and Java prints its jar and then its arguments.
        script(temp.resolve("bin/mvn"), """
                #!/bin/sh
                echo build >>../builds
                if grep -q broken chip-specs/*.yaml; then echo '[ERROR] broken'; exit 1; fi
                mkdir -p generator/cli/target
                cat chip-specs/*.yaml >generator/cli/target/chipwright.jar
                """);
        script(temp.resolve("bin/java"), """
                #!/bin/sh
                case "$*" in *DumpLoadedClassList* | *-Xshare:dump*) exit 1 ;; esac
                echo "$*" >"${0%/*}/flags"
                while [ "$1" != -cp ]; do shift; done
                cat "$2"
                shift 3
                printf '|%s' "$@"
                exit 7
                """);
        Files.createSymbolicLink(temp.resolve("link"), Path.of("my checkout/chipwright"));
        Files.createSymbolicLink(temp.resolve("bin/cw"), Path.of("../link"));
    }

    @Test
    void buildsOnceAndPassesArgumentsAndExitCodeThroughLinks() throws Exception {
        assertThat(run("check", "a b", "*")).isEqualTo(new Cli.Result(7, "one|check|a b|*", BUILDING));
        write(checkout.resolve("generator/cli/src/test/java/Test.java"), "tests are not in the jar");
        assertThat(run("pads")).isEqualTo(new Cli.Result(7, "one|pads", ""));
    }

    @Test
    void rebuildsAfterAnEditAnAdditionAndADeletionWhateverTheDates() throws Exception {
        run("x");
        Files.setLastModifiedTime(write(source, "two"), FileTime.fromMillis(0));
        assertThat(run("x")).isEqualTo(new Cli.Result(7, "two|x", BUILDING));
        write(checkout.resolve("chip-specs/b.yaml"), "+b");
        assertThat(run("x").out()).isEqualTo("two+b|x");
        Files.delete(source);
        assertThat(run("x").out()).isEqualTo("+b|x");
    }

    @Test
    void rebuildsAfterAnEditThatKeepsSizeAndDate() throws Exception {
        run("x");
        run("x");
        FileTime date = Files.getLastModifiedTime(source);
        Files.setLastModifiedTime(write(source, "two"), date);

        assertThat(run("x")).isEqualTo(new Cli.Result(7, "two|x", BUILDING));
    }

    @Test
    void aTouchedFileNeedsNoBuild() throws Exception {
        run("x");
        write(source, "one");
        assertThat(run("x")).isEqualTo(new Cli.Result(7, "one|x", ""));
    }

    @Test
    void aUsersFlagsComeLast() throws Exception {
        environment.put("JAVA_OPTS", "-XX:TieredStopAtLevel=4");
        run("check");
        assertThat(temp.resolve("bin/flags"))
                .content()
                .containsSubsequence("TieredStopAtLevel=1", "TieredStopAtLevel=4");
    }

    @Test
    void aFailedBuildIsShownAndRunsNoOldJar() throws Exception {
        run("x");
        write(source, "broken");

        assertThat(run("x"))
                .isEqualTo(new Cli.Result(2, "", BUILDING + "[ERROR] broken\nchipwright: the build failed\n"));
    }

    @Test
    void severalAtOnceShareOneBuild() throws Exception {
        List<Process> processes = List.of(start("x"), start("x"), start("x"));

        for (Process process : processes) {
            assertThat(finish(process).out()).isEqualTo("one|x");
        }
        assertThat(temp.resolve("builds")).hasContent("build");
    }

    private Cli.Result run(String... args) throws Exception {
        return finish(start(args));
    }

    private Process start(String... args) throws IOException {
        List<String> command = new ArrayList<>(List.of(temp.resolve("bin/cw").toString()));
        command.addAll(List.of(args));
        ProcessBuilder builder = new ProcessBuilder(command).directory(temp.toFile());
        builder.environment().keySet().removeAll(List.of("JAVA_HOME", "JAVA_OPTS", "_JAVA_OPTIONS"));
        builder.environment().putAll(environment);
        builder.environment().put("PATH", temp.resolve("bin") + ":" + System.getenv("PATH"));
        return builder.start();
    }

    private static Cli.Result finish(Process process) throws Exception {
        String out = new String(process.getInputStream().readAllBytes(), UTF_8);
        String err = new String(process.getErrorStream().readAllBytes(), UTF_8);
        return new Cli.Result(process.waitFor(), out, err);
    }

    private static Path write(Path file, String text) throws IOException {
        Files.createDirectories(file.getParent());
        return Files.writeString(file, text);
    }

    private static void script(Path file, String text) throws IOException {
        Files.setPosixFilePermissions(write(file, text), PosixFilePermissions.fromString("rwxr-xr-x"));
    }
}
