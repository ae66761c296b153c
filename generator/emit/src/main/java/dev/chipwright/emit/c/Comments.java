package dev.chipwright.emit.c;

import dev.chipwright.model.About;
import dev.chipwright.model.text.SafeText;
import java.util.ArrayList;
import java.util.List;

/** The only way by which a spec's text gets into the header: as lines that cannot end or upset a block comment. */
final class Comments {
    private static final int WIDTH = 100;

    private Comments() {}

    /** One line, without the pairs that open or close a comment or start a trigraph. */
    static String line(String text) {
        return SafeText.line(text)
                .replaceAll("(?<=\\*)(?=/)|(?<=/)(?=\\*)|(?<=\\?)(?=\\?)", " ")
                .strip();
    }

    /** Each paragraph that is not empty, wrapped. */
    static List<String> block(List<String> paragraphs) {
        List<String> lines = new ArrayList<>();
        for (String paragraph : paragraphs) {
            StringBuilder current = new StringBuilder();
            for (String word : line(paragraph).split(" +", -1)) {
                // A backslash at a line's end would join the next line to it.
                if (current.length() + word.length() >= WIDTH
                        && !current.isEmpty()
                        && current.charAt(current.length() - 1) != '\\') {
                    lines.add(current.toString());
                    current.setLength(0);
                }
                current.append(current.isEmpty() ? "" : " ").append(word);
            }
            if (!current.isEmpty()) {
                lines.add(current + (current.charAt(current.length() - 1) == '\\' ? " ." : ""));
            }
        }
        return lines;
    }

    /** A title, what the spec says of the item, and further paragraphs. */
    static List<String> block(String title, About about, List<String> more) {
        List<String> paragraphs = new ArrayList<>(List.of(title, about.doc()));
        paragraphs.addAll(more);
        paragraphs.add(about.note().isEmpty() ? "" : "Note: " + about.note());
        paragraphs.add(about.assumed() ? "Assumed: the datasheet does not state this." : "");
        return block(paragraphs);
    }
}
