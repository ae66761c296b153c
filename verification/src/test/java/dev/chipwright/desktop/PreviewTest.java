package dev.chipwright.desktop;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.awt.image.BufferedImage;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Runs a program on a virtual X server of its own, and presses real keys. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class PreviewTest {
    private final List<Process> started = new ArrayList<>();
    private String display = "";

    @TempDir
    Path folder;

    @AfterEach
    void stopAll() {
        started.forEach(Process::destroy);
    }

    @Test
    void showsTheGlassHandsOverKeysAndRecordsAGif() throws Exception {
        assumeTrue(
                Files.exists(Path.of("/usr/bin/Xvfb")) && Files.exists(Path.of("/usr/bin/xdotool")),
                "xvfb and xdotool are not installed");
        Process server =
                start("Xvfb", "-displayfd", "1", "-nolisten", "tcp", "-noreset", "-screen", "0", "1024x768x24");
        display = ":"
                + server.inputReader()
                        .lines()
                        .filter(line -> line.matches("\\d+"))
                        .findFirst()
                        .orElseThrow();
        Process program = startProgram();
        BufferedReader out = program.inputReader(UTF_8);
        assertThat(out.lines().takeWhile(line -> !line.equals("ready"))).endsWith("light");

        start("xdotool", "key", "Up", "a", "shift+b", "plus", "space", "Tab", "Return", "Return", "Escape");

        assertThat(out.lines()).containsExactly("UP", "a", "B", "+", "SPACE", "TAB", "dark", "light", "closed");
        assertThat(program.waitFor()).isZero();
        assertThat(middlesOf(folder.resolve("a.gif"))).startsWith("dark").endsWith("light");
    }

    @Test
    void withoutADesktopItPointsToTheTerminal() throws Exception {
        assumeTrue(System.getProperty("os.name").equals("Linux"), "only Linux finds its desktop through DISPLAY");
        assertThat(new String(startProgram().getInputStream().readAllBytes(), UTF_8))
                .contains("IllegalStateException: There is no desktop", "chip.screen().toText()");
    }

    private Process startProgram() throws IOException {
        return start(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                KeyEcho.class.getName(),
                folder.resolve("a.gif").toString());
    }

    private Process start(String... command) throws IOException {
        var builder = new ProcessBuilder(command).redirectErrorStream(true);
        builder.environment().put("DISPLAY", display);
        builder.environment().remove("WAYLAND_DISPLAY");
        started.add(builder.start());
        return started.get(started.size() - 1);
    }

    private static List<String> middlesOf(Path gif) throws IOException {
        List<String> middles = new ArrayList<>();
        try (ImageInputStream in = ImageIO.createImageInputStream(gif.toFile())) {
            ImageReader reader = ImageIO.getImageReaders(in).next();
            reader.setInput(in);
            for (int i = 0; i < reader.getNumImages(true); i++) {
                BufferedImage frame = reader.read(i);
                middles.add(
                        ((frame.getRGB(frame.getWidth() / 2, frame.getHeight() / 2) >> 8) & 0xFF) < 120
                                ? "dark"
                                : "light");
            }
        }
        return middles;
    }
}
