package dev.chipwright.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.chipwright.model.Bus;
import dev.chipwright.model.load.Specs;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class PlayCommandTest {
    @TempDir
    Path folder;

    static List<String> chips() {
        return Specs.bundledChips();
    }

    @ParameterizedTest
    @MethodSource("chips")
    void everyChipShowsTheCardOnEachOfItsBuses(String name) throws IOException {
        for (Bus bus : Specs.readBundled(name).orElseThrow().buses()) {
            Cli.Result result = run("play " + name + " --bus " + bus.kind().key());
            assertThat(result.err()).as(bus.kind().key()).isEmpty();
            assertThat(result.exit()).isZero();
        }
    }

    @Test
    void aGlassThatDiffersFromAnyPictureIsAnError() throws IOException {
        Files.writeString(folder.resolve("a.pbm"), "P1 1 1 1  P1 1 1 0");
        Cli.Result result = run("play st7565p a.pbm --panel dogm128 --device simulator:dogm128_180");
        assertThat(result.exit()).isOne();
        assertThat(result.err())
                .startsWith("error: the glass differs from picture 1: ")
                .contains("at (0, 0) has level 0 in place of 1")
                .doesNotContain("also");
    }

    @Test
    void theCardHasFourGraysAndItsTraceDecodesToTheSamePicture() throws IOException {
        Cli.Result result = run("play st7541 --bus i2c --png card.png --trace card.trace");

        assertThat(result.err()).isEmpty();
        assertThat(result.out()).contains("ST7541 on i2c, 128 x 128");
        BufferedImage png = ImageIO.read(folder.resolve("card.png").toFile());
        int[] pixels = png.getRGB(0, 0, png.getWidth(), png.getHeight(), null, 0, png.getWidth());
        assertThat(Arrays.stream(pixels).distinct()).hasSize(4);
        assertThat(run("decode st7541 card.trace --png decoded.png").exit()).isZero();
        assertThat(folder.resolve("decoded.png")).hasSameBinaryContentAs(folder.resolve("card.png"));
    }

    @Test
    void theTraceHasOneFrameForEachPictureAndNothingAfterTheLast() throws IOException {
        Files.writeString(folder.resolve("a.pbm"), "P1 1 1 0  P1 1 1 0  P1 1 1 1");
        Files.writeString(folder.resolve("b.pbm"), "P1 1 1 1");

        Cli.Result result = run("play st7565p a.pbm b.pbm --panel dogm128 --trace t");

        String trace = Files.readString(folder.resolve("t"));
        List<String> frames = List.of(trace.split("(?m)^frame\n", -1));
        assertThat(frames).hasSize(5);
        assertThat(frames.get(0)).contains("reset\n").endsWith("# The start-up ends here.\n");
        assertThat(frames.get(2)).endsWith("data 01\n");
        assertThat(List.of(frames.get(1), frames.get(3), frames.get(4))).containsOnly("");
        assertThat(result.out())
                .contains(bytes(frames.get(0)) + " for the start-up, 0 for the first picture, " + bytes(frames.get(2))
                        + " for the other 3");
    }

    @Test
    void aCostlyTransferMakesThePlannerBridgeAGap() throws IOException {
        Files.writeString(folder.resolve("a.pbm"), "P1 12 1 100000000001");

        run("play st7565p a.pbm --transfer-cost 50 --trace t");

        assertThat(folder.resolve("t")).content().endsWith("data 01 00 00 00 00 00 00 00 00 00 00 01\nframe\n");
    }

    @Test
    void strapsChangeTheDefaultPanelAndMirrorThePicture() throws IOException {
        Files.writeString(folder.resolve("a.pbm"), "P1 1 1 1");

        assertThat(run("play st7565p a.pbm --set SEL=1").out()).contains("132 x 48");
        assertThat(run("play st7545t a.pbm --set TMX=1 --trace t").exit()).isZero();
        assertThat(run("decode st7545t t --set TMX=1 --format json").out()).contains('"' + "0".repeat(101) + "1\"");
    }

    @Test
    void badInputIsRefusedBeforeAnythingIsWritten() throws IOException {
        Files.writeString(folder.resolve("cut.pbm"), "P1 2 2 1");
        Files.writeString(folder.resolve("many.pbm"), "P1 1 1 1\n".repeat(10_001));
        Files.writeString(
                folder.resolve("a.yaml"),
                "format: 1\nchip: A1\nregisters: {D: {bits: 1}}\ncommands: {show: {bits: 1010 111 D}}\n");

        assertThat(run("play st7565p cut.pbm --png p --trace t"))
                .isEqualTo(new Cli.Result(1, "", "error: cut.pbm: picture 1: the file ends before the last pixel\n"));
        assertThat(run("play st7565p many.pbm").err()).contains("many.pbm: past the limit of 10000 pictures");
        assertThat(run("play st7565p cut.pbm --png ./cut.pbm").err()).contains("is named twice");
        assertThat(run("play a.yaml").err()).endsWith("it lacks memory, buses, a start_up sequence\n");
        assertThat(folder.toFile().list()).containsOnly("cut.pbm", "many.pbm", "a.yaml");
    }

    private static long bytes(String trace) {
        return Pattern.compile(" [0-9A-F]{2}\\b").matcher(trace).results().count();
    }

    private Cli.Result run(String arguments) {
        return Cli.in(folder).run(arguments.split(" "));
    }
}
