package dev.chipwright.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Small inputs on which the commands that ask the engine must agree with the driver. */
class EngineCasesTest {
    private static final Path CASES =
            Path.of(System.getProperty("chipwright.root"), "generator/cli/src/test/resources/engine");

    @TempDir
    Path folder;

    @BeforeEach
    void copyTheCases() throws IOException {
        try (Stream<Path> files = Files.list(CASES)) {
            for (Path file : files.toList()) {
                Files.copy(file, folder.resolve(file.getFileName()));
            }
        }
    }

    @Test
    void adviceStaysBelowTheVoltageLimit() throws IOException {
        Files.writeString(folder.resolve("in.txt"), "A2 A1 22 81 3F 2F AF");
        assertThat(run("decode st7565p in.txt --panel dogm128").out()).contains("Send 81 18 27 ");
        Files.writeString(folder.resolve("in.txt"), "A2 A1 22 81 3F 2F AF 81 18 27");
        Cli.Result mended = run("decode st7565p in.txt --panel dogm128");
        assertThat(mended.exit()).isZero();
        assertThat(mended.out()).doesNotContain("The LCD voltage is");
    }

    @Test
    void aPanelPastTheCommonsOfItsDutyIsRefused() {
        Cli.Result result = run("check short-panel.yaml");
        assertThat(result.exit()).isOne();
        assertThat(result.err())
                .contains(
                        "short-panel.yaml:5:9: error[panel-geometry]",
                        "needs commons 16..47, but the ST7565P has 0..31");
    }

    @Test
    void aPanelThatWrapsAroundTheRamIsAccepted() {
        assertThat(run("check wrapping-panel.yaml").err()).isEmpty();
        assertThat(run("play st7565p --panel wrapping-panel.yaml").exit()).isZero();
    }

    /** A ratio of 3 gives 4.5 * (1 - (63 - EV) / 162) * 2.1 V, which is nearest to 9 V at an EV of 55. */
    @Test
    void checkTheHeaderAndTheDriverReachOneVoltageAroundARule() throws IOException {
        assertThat(run("check rule-on-ratio.yaml").exit()).isZero();
        assertThat(run("generate rule-on-ratio.yaml --target c --out out").exit())
                .isZero();
        assertThat(folder.resolve("out/xb.h"))
                .content()
                .contains("LCD voltage: 8.98 V", "(1), 0x23,", "(2), 0x81, 0x37,");
        assertThat(run("play rule-on-ratio.yaml --trace t").out()).contains("8.98 V");
        assertThat(folder.resolve("t")).content().contains(" 23", " 81 37");
    }

    @Test
    void aLineStaysALineWhereTheBankIsThePointersMode() throws IOException {
        assertThat(run("play mode-is-bank.yaml vline.pbm --trace t").exit()).isZero();
        List<String> line = Files.readAllLines(folder.resolve("vline.pbm")).stream()
                .map(row -> row.replace(" ", ""))
                .filter(row -> row.matches("[01]{16}"))
                .toList();
        assertThat(screen("decode mode-is-bank.yaml t")).hasSize(64).isEqualTo(line);
    }

    @Test
    void aScanThatFollowsTheMirrorShowsThePicture() throws IOException {
        Files.writeString(folder.resolve("dot.pbm"), "P1 2 1 0 1");
        String panel = " --panel scan-uses-mirror-panel.yaml";
        assertThat(run("play scan-uses-mirror.yaml dot.pbm --trace t" + panel).exit())
                .isZero();
        List<String> screen = screen("decode scan-uses-mirror.yaml t" + panel);
        assertThat(screen).hasSize(16).startsWith("01" + "0".repeat(14));
        assertThat(String.join("", screen)).containsOnlyOnce("1");
    }

    private List<String> screen(String decode) {
        String json = run(decode + " --format json").out();
        return Pattern.compile("[01]{16}")
                .matcher(json.substring(json.indexOf("\"screen\"")))
                .results()
                .map(MatchResult::group)
                .toList();
    }

    private Cli.Result run(String arguments) {
        return Cli.in(folder).run(arguments.split(" "));
    }
}
