package dev.chipwright.cli.tune;

import dev.chipwright.cli.tune.SimulatedGlass.Looks;
import java.util.ArrayList;
import java.util.List;
import org.jline.terminal.Size;
import org.jline.utils.AttributedString;
import org.jline.utils.AttributedStyle;

/** The lines of one screen: paragraphs wrapped to the terminal's width, and below them a simulated glass. */
final class Page {
    private static final int LEAST_GLASS_LINES = 5;
    private static final int WIDEST_TEXT = 100;

    private final Size size;
    private final List<AttributedString> lines = new ArrayList<>();

    Page(Size size) {
        this.size = size;
    }

    /** Adds a paragraph. It takes at least that many lines, so that the glass below it stays in its place. */
    void say(String text, AttributedStyle style, int leastLines) {
        int width = Math.min(WIDEST_TEXT, size.getColumns() - 1);
        int end = lines.size() + leastLines;
        String line = "";
        for (String word : text.replaceAll("\\p{Cc}", " ").split(" ", -1)) {
            if (!line.isEmpty() && line.length() + 1 + word.length() > width) {
                lines.add(new AttributedString(line, style));
                line = "";
            }
            line = line.isEmpty() ? word : line + " " + word;
        }
        lines.add(new AttributedString(line, style));
        while (lines.size() < end) {
            lines.add(AttributedString.EMPTY);
        }
    }

    /** Adds the glass. If the terminal is too small for it, that is either its edges or the whole of it shrunk. */
    void draw(Looks looks, boolean whole) {
        int columns = size.getColumns() - 1;
        if (!GlassView.fits(looks, columns, room())) {
            say(
                    whole
                            ? "The glass is shrunk to fit the terminal. V shows its edges at full size."
                            : "The middle of the glass is left out to fit the terminal. V shows all, shrunk.",
                    AttributedStyle.DEFAULT.faint(),
                    1);
        }
        if (room() >= LEAST_GLASS_LINES && columns >= LEAST_GLASS_LINES) {
            lines.addAll(whole ? GlassView.whole(looks, columns, room()) : GlassView.edges(looks, columns, room()));
        }
    }

    private int room() {
        return size.getRows() - lines.size();
    }

    List<AttributedString> lines() {
        return new ArrayList<>(lines.subList(0, Math.min(lines.size(), size.getRows())));
    }
}
