package dev.chipwright.desktop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.chipwright.chips.st7541.St7541;
import dev.chipwright.chips.st7541.St7541Panels;
import dev.chipwright.runtime.graphics.Framebuffer;
import dev.chipwright.simulator.Golden;
import dev.chipwright.simulator.Screen;
import dev.chipwright.simulator.SimulatedChip;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Consumer;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GoldenTest {
    private static final Screen GRAY = screen(frame -> frame.fill(1));
    private static final Screen SPOTTED = screen(frame -> {
        frame.fill(1);
        frame.dot(3, 9, 2);
        frame.fillRect(10, 5, 2, 1);
    });

    @TempDir
    Path folder;

    private static Screen screen(Consumer<Framebuffer> drawing) {
        SimulatedChip chip = SimulatedChip.of(St7541Panels.DEFAULT);
        try (St7541 lcd = St7541.open(chip.spi4(), St7541Panels.DEFAULT)) {
            drawing.accept(lcd.frame());
            lcd.flush();
            return chip.screen();
        }
    }

    @Test
    void aMismatchGivesTheCountAndTheBoxAndLeavesTwoPicturesUntilItIsGone() throws IOException {
        Path golden = Files.write(folder.resolve("a.png"), GRAY.toPng(2));

        assertThatExceptionOfType(AssertionError.class)
                .isThrownBy(() -> Golden.assertMatches(SPOTTED, golden))
                .withMessageStartingWith(golden + ": 3 dots differ, in the box of 9 x 5 at (3, 5).")
                .withMessageContaining("-Dchipwright.golden.accept=true");

        assertThat(golden).hasBinaryContent(GRAY.toPng(2));
        assertThat(folder.resolve("a.actual.png")).hasBinaryContent(SPOTTED.toPng(2));
        BufferedImage difference = ImageIO.read(folder.resolve("a.diff.png").toFile());
        assertThat(difference.getRGB(6, 18)).isEqualTo(0xFFFF0000);
        assertThat(Arrays.stream(difference.getRGB(0, 0, 256, 256, null, 0, 256))
                        .filter(rgb -> rgb == 0xFFFF0000))
                .hasSize(3 * 4);

        Golden.assertMatches(GRAY, golden);
        assertThat(folder.toFile().list()).containsOnly("a.png");
    }

    @Test
    void aMissingPictureFailsUntilItIsAccepted() {
        Path golden = folder.resolve("new/a.png");
        assertThatExceptionOfType(AssertionError.class)
                .isThrownBy(() -> Golden.assertMatches(GRAY, golden))
                .withMessageContaining("there is no such golden picture yet");
        assertThat(golden).doesNotExist();

        System.setProperty(Golden.ACCEPT, "true");
        try {
            Golden.assertMatches(GRAY, golden);
            Golden.assertMatches(SPOTTED, golden);
        } finally {
            System.clearProperty(Golden.ACCEPT);
        }
        assertThat(golden).hasBinaryContent(SPOTTED.toPng(1));
        assertThat(golden.getParent().toFile().list()).containsOnly("a.png");
    }

    @Test
    void aPictureMayBeSavedAgainInAnotherForm() throws IOException {
        var image = new BufferedImage(128, 128, BufferedImage.TYPE_INT_ARGB);
        for (int i = 0; i < 128 * 128; i++) {
            image.setRGB(i % 128, i / 128, 0xFF000000 | SPOTTED.rgb(i % 128, i / 128));
        }
        Path golden = folder.resolve("a.png");
        ImageIO.write(image, "png", golden.toFile());
        Golden.assertMatches(SPOTTED, golden);

        ImageIO.write(image.getSubimage(0, 0, 128, 64), "png", golden.toFile());
        assertThatExceptionOfType(AssertionError.class)
                .isThrownBy(() -> Golden.assertMatches(SPOTTED, golden))
                .withMessageContaining("it has 128 x 64 pixels, but the screen has 128 x 128 dots");

        Files.write(golden, Arrays.copyOf(SPOTTED.toPng(1), 60));
        assertThatExceptionOfType(AssertionError.class)
                .isThrownBy(() -> Golden.assertMatches(SPOTTED, golden))
                .withMessageContaining("it is no PNG file, or a damaged one");
    }
}
