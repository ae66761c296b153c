package dev.chipwright.cli;

import dev.chipwright.emit.output.OutputFiles;
import dev.chipwright.simulator.Screen;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.IntUnaryOperator;

/** Shows a simulated glass in the terminal, or writes it as a PNG. */
final class GlassPicture {
    private static final int PIXELS_PER_DOT = 4;

    /** The gray ramp of a 256-colour terminal. */
    private static final int DARKEST = 232;

    private static final int LIGHTEST = 255;

    private GlassPicture() {}

    static void writePng(Screen screen, Path file) throws IOException {
        OutputFiles.write(file, screen.toPng(PIXELS_PER_DOT));
    }

    static void print(Screen screen, Terminal terminal) {
        if (!terminal.colour()) {
            terminal.out().print(screen.toText());
            return;
        }
        var text = new StringBuilder();
        if (screen.icons().contains("1")) {
            line(text, screen.width(), x -> gray(screen.icons().charAt(x) - '0'), x -> gray(0));
        }
        for (int y = 0; y < screen.height(); y += 2) {
            int row = y;
            line(
                    text,
                    screen.width(),
                    x -> gray(screen.shade(x, row)),
                    x -> gray(row + 1 < screen.height() ? screen.shade(x, row + 1) : 0));
        }
        terminal.rawOut().print(text);
    }

    /** Two rows of dots: the upper is the colour of a half block, and the lower its background. */
    private static void line(StringBuilder text, int width, IntUnaryOperator upper, IntUnaryOperator lower) {
        String current = "";
        for (int x = 0; x < width; x++) {
            String colours = "\033[38;5;" + upper.applyAsInt(x) + ";48;5;" + lower.applyAsInt(x) + "m";
            text.append(colours.equals(current) ? "" : colours).append('▀');
            current = colours;
        }
        text.append("\033[0m\n");
    }

    private static int gray(double shade) {
        return LIGHTEST - (int) Math.round(shade * (LIGHTEST - DARKEST));
    }
}
