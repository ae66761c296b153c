package dev.chipwright.docs;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A block of Java in a Markdown page: a whole file, members or statements.
 *
 * <p>The line {@code <!-- given: St7541 lcd; int n -->} above a block declares variables for it, and
 * {@code <!-- excerpt -->} exempts it. A line whose comment says "does not compile" must not.
 *
 * @param line where its first line is in the page
 */
record Snippet(String page, int line, List<String> given, List<String> lines) {
    private static final Pattern GIVEN = Pattern.compile("<!--\\s*given:(.*)-->");

    static List<Snippet> in(String page, List<String> text) {
        List<Snippet> snippets = new ArrayList<>();
        String above = "";
        for (int i = 0; i < text.size(); i++) {
            String current = text.get(i).strip();
            if (current.equals("```java")) {
                int first = ++i;
                while (!text.get(i).strip().equals("```")) {
                    i++;
                }
                Matcher given = GIVEN.matcher(above);
                if (!above.equals("<!-- excerpt -->")) {
                    List<String> variables =
                            given.matches() ? List.of(given.group(1).strip().split(";")) : List.of();
                    snippets.add(new Snippet(page, first + 1, variables, text.subList(first, i)));
                }
            }
            above = current.isEmpty() ? above : current;
        }
        return snippets;
    }

    boolean mustFail(int index) {
        return lines.get(index).matches("(?i)\\s*[^/\\s].*//.*does not compile.*");
    }

    @Override
    public String toString() {
        return page + ":" + line;
    }
}
