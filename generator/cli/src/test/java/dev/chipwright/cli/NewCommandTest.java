package dev.chipwright.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.chipwright.model.load.Specs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NewCommandTest {
    private static final String TABLE = "No;Name;X (µm);Y (µm)\r\n1;SEG[0];–10,5;7\r\n2;SEG[1];10;7\r\n";

    @TempDir
    Path folder;

    @Test
    void theSkeletonChecksPlaysAndFindsItsSchema() throws IOException {
        assertThat(run("new", "My-LCD").exit()).isZero();

        String first = Files.readAllLines(folder.resolve("my-lcd.yaml")).get(0);
        assertThat(first).startsWith("# yaml-language-server: $schema=");
        assertThat(folder.resolve(first.substring(first.indexOf('=') + 1)))
                .hasSameTextualContentAs(Cli.ROOT.resolve("chip-specs/chip.schema.json"));
        assertThat(run("check", ".").exit()).isZero();
        Cli.Result played = run("play", "my-lcd.yaml");
        assertThat(played.err()).isEmpty();
        assertThat(played.out()).contains("My-LCD on spi4, 96 x 32");
    }

    @Test
    void nothingIsOverwritten() throws IOException {
        Files.writeString(folder.resolve("a1.yaml"), "mine");
        Files.writeString(folder.resolve("chip.schema.json"), "mine too");

        assertThat(run("new", "A1").exit()).isEqualTo(2);
        assertThat(run("new", "A2").exit()).isZero();
        assertThat(folder.resolve("a1.yaml")).hasContent("mine");
        assertThat(folder.resolve("chip.schema.json")).hasContent("mine too");
    }

    @ParameterizedTest
    @ValueSource(strings = {"../up", "a/b", "a: b", "x.yaml", ""})
    void aNameIsNeverAPath(String name) {
        assertThat(run("new", name).exit()).isEqualTo(2);
        assertThat(folder).isEmptyDirectory();
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "windows-1252"})
    void aCopyTakesTheTablesPadsInPlaceOfItsOwn(String encoding) throws IOException {
        Files.write(folder.resolve("pads.csv"), TABLE.getBytes(encoding));

        assertThat(run("new", "A1", "--like", "ST7565P", "--pads", "pads.csv").exit())
                .isZero();

        assertThat(run("pads", "a1.yaml", "--format", "csv").out().lines().skip(1))
                .satisfiesExactly(
                        row -> assertThat(row).startsWith("1,SEG0,-10.5,7"),
                        row -> assertThat(row).startsWith("2,SEG1,10,7"));
    }

    @Test
    void aFaultyTableWritesNothing() {
        Cli.Result result = Cli.in(folder).stdin("1 A 0 0\n3 C 1 1\n").run("new", "A1", "--pads", "-");

        assertThat(result.exit()).isEqualTo(1);
        assertThat(result.err()).contains("standard input:2:1: error[pad-gap]: pad 2 is missing");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void anImportAddsPadsAndKeepsTheRestWithItsLineEnds() throws IOException {
        run("new", "A1");
        Path spec = folder.resolve("a1.yaml");
        String before = Files.readString(spec).replace("\n", "\r\n");
        Files.writeString(spec, before);

        assertThat(Cli.in(folder)
                        .stdin(TABLE)
                        .run("import-pads", "a1.yaml", "-")
                        .exit())
                .isZero();

        assertThat(Files.readString(spec))
                .startsWith(before)
                .endsWith("1..2: {name: SEG0..SEG1, x: -10.5, y: 7, dx: 20.5}\r\n");
    }

    @Test
    void anImportIntoOneVariantChangesNothingElse() throws IOException {
        Files.writeString(
                folder.resolve("st7565p.yaml"),
                Specs.bundledSource("st7565p").orElseThrow().text());

        Cli.Result result = Cli.in(folder)
                .stdin("111 COM99 -4070 374")
                .run("import-pads", "st7565p.yaml", "-", "--set", "SEL=1/49");

        assertThat(result.exit()).isZero();
        assertThat(run("diff", "st7565p", "st7565p.yaml").out())
                .contains("111: COM23 -> COM99, where SEL=1\n", "\n1 change: ");
    }

    @Test
    void aBundledChipCannotBeEdited() {
        assertThat(Cli.in(folder).stdin(TABLE).run("import-pads", "st7525", "-").err())
                .contains("is a bundled chip");
    }

    private Cli.Result run(String... args) {
        return Cli.in(folder).run(args);
    }
}
