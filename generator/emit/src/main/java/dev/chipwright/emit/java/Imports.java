package dev.chipwright.emit.java;

import dev.chipwright.model.text.Ascii;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;

/** Finds the imports that a type needs. JavaPoet would write the whole type one more time to find them. */
final class Imports {
    private final String text;
    private final char[] chars;
    private final Map<String, String> known;
    private final Set<String> found = new HashSet<>();

    private Imports(String text, Map<String, String> known) {
        this.text = text;
        this.chars = text.toCharArray();
        this.known = known;
    }

    /**
     * The known types that the code of a type mentions, outside its comments and strings.
     *
     * @param text a type whose only comments are Javadoc, and which has no character literal
     * @param known qualified names by simple name
     */
    static SortedSet<String> of(String text, Map<String, String> known) {
        Imports imports = new Imports(text, known);
        int next = 0;
        while (next < text.length()) {
            next = imports.readOn(next);
        }
        return new TreeSet<>(imports.found);
    }

    /** Reads past the next comment, string or name of a type. */
    private int readOn(int from) {
        for (int i = from; i < chars.length; i++) {
            char c = chars[i];
            if (c == '"') {
                return endOfString(i);
            }
            if (c == '/' && chars[i + 1] == '*') {
                return text.indexOf("*/", i) + 2;
            }
            if (c >= 'A' && c <= 'Z') {
                return readName(i);
            }
        }
        return chars.length;
    }

    private int endOfString(int start) {
        boolean block = text.startsWith("\"\"\"", start);
        int end = start + (block ? 3 : 1);
        while (chars[end] != '"' || (block && !text.startsWith("\"\"\"", end))) {
            end += chars[end] == '\\' ? 2 : 1;
        }
        return end + (block ? 3 : 1);
    }

    private int readName(int start) {
        int end = start + 1;
        while (Ascii.isWordPart(chars[end])) {
            end++;
        }
        if (start == 0 || !(Ascii.isWordPart(chars[start - 1]) || chars[start - 1] == '.')) {
            String name = known.get(text.substring(start, end));
            if (name != null) {
                found.add(name);
            }
        }
        return end;
    }
}
