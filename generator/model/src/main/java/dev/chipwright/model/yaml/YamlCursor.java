package dev.chipwright.model.yaml;

import dev.chipwright.model.Position;
import dev.chipwright.model.Source;
import dev.chipwright.model.text.Ascii;
import java.util.StringJoiner;

/** A place in the text that {@link CommonYaml} reads, and the scalars and signs that stand there. */
final class YamlCursor {
    /** What a plain scalar cannot start with, but for a minus before a digit. */
    private static final String INDICATORS = "-?:,[]{}#&*!|>%@`. \n";

    /** YAML looks no further than 1,024 characters for a key's colon. */
    private static final int LONGEST_KEY = 1000;

    /** The text takes a form that is left to the library. */
    static final class Uncommon extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    private final String file;
    private final String text;
    private final char[] chars;
    private int index;
    private int line = 1;
    private int lineStart;

    YamlCursor(Source source) {
        file = source.name();
        // With a line end as the last character, no search along a line needs a bound.
        text = source.text().concat("\n");
        chars = text.toCharArray();
    }

    void require(boolean common) {
        if (!common) {
            throw new Uncommon();
        }
    }

    Position position() {
        return new Position(file, line, index - lineStart + 1);
    }

    /** The characters before this one in its line, or -1 at the end of the text. */
    int indent() {
        return index == chars.length ? -1 : index - lineStart;
    }

    boolean at(char sign) {
        return chars[index] == sign;
    }

    boolean atDash() {
        return chars[index] == '-' && chars[index + 1] == ' ';
    }

    /** Whether a colon stands here that ends a key. */
    private boolean atColon() {
        return chars[index] == ':' && (chars[index + 1] == ' ' || chars[index + 1] == '\n');
    }

    boolean atScalar() {
        char c = chars[index];
        return INDICATORS.indexOf(c) < 0 || (c == '-' && Ascii.isDigit(chars[index + 1]));
    }

    boolean atEndOfLine() {
        return chars[index] == '\n' || (chars[index] == '#' && chars[index - 1] == ' ');
    }

    /** Skips one character and the spaces after it. */
    void skipSign() {
        do {
            index++;
        } while (chars[index] == ' ');
    }

    /** Skips spaces, comments and line ends. */
    void skipToContent() {
        while (index < chars.length) {
            if (chars[index] == '\n') {
                line++;
                lineStart = ++index;
            } else if (chars[index] == '#') {
                index = text.indexOf('\n', index);
            } else if (chars[index] == ' ') {
                index++;
            } else {
                return;
            }
        }
    }

    /** Goes on to the next line if this one ends. That must lie deeper than the block around the brackets. */
    void skipInFlow(int indent) {
        if (atEndOfLine()) {
            skipToContent();
            require(indent() > indent);
        }
    }

    boolean takesColon(Node.Scalar key) {
        boolean there = atColon() && index - lineStart - key.position().column() < LONGEST_KEY;
        if (there) {
            skipSign();
        }
        return there;
    }

    boolean takesComma(int indent) {
        skipInFlow(indent);
        boolean there = at(',');
        if (there) {
            skipSign();
            skipInFlow(indent);
        }
        return there;
    }

    /** Takes a scalar of one line without escapes, and the spaces after it. */
    Node.Scalar scalar(boolean inFlow) {
        require(atScalar());
        Position at = position();
        int start = index;
        char first = chars[start];
        if (first == '"' || first == '\'') {
            do {
                index++;
                require(chars[index] != '\n' && chars[index] != '\\');
            } while (chars[index] != first);
            String quoted = text.substring(start + 1, index);
            skipSign();
            return new Node.Scalar(quoted, at, at.column() + 1);
        }
        String plain = text.substring(start, skipPlain(inFlow));
        return new Node.Scalar(plain.equals("~") ? "" : plain, at, at.column());
    }

    /** Returns where the scalar ends, without the spaces after it. */
    private int skipPlain(boolean inFlow) {
        int end = index;
        for (; ; index++) {
            char c = chars[index];
            if (c == '\n' || (c == '#' && end < index)) {
                return end;
            }
            if (inFlow && (c == ',' || c == '[' || c == ']' || c == '{' || c == '}' || c == ':')) {
                return end;
            }
            if (c == ':' && atColon()) {
                return end;
            }
            end = c == ' ' ? end : index + 1;
        }
    }

    /** Takes one paragraph under {@code >-}, and ends on the content after it. */
    Node.Scalar folded(int outerIndent) {
        Position at = position();
        require(text.startsWith(">-\n", index));
        index += ">-".length();
        int indent = indentOfNextLine();
        require(indent > outerIndent);
        StringJoiner paragraph = new StringJoiner(" ");
        while (indentOfNextLine() == indent) {
            line++;
            lineStart = index + 1;
            index = text.indexOf('\n', lineStart);
            paragraph.add(text.substring(lineStart + indent, index));
        }
        // A later line that is as deep would belong to the scalar too, even one of spaces or a comment.
        while (index + 1 < chars.length && chars[index + 1] == '\n') {
            line++;
            lineStart = ++index;
        }
        require(index + 1 == chars.length || (indentOfNextLine() >= 0 && indentOfNextLine() <= outerIndent));
        skipToContent();
        return new Node.Scalar(paragraph.toString(), at, 0);
    }

    /** From the end of a line: the spaces that start the next, or -1 if it has nothing else. */
    private int indentOfNextLine() {
        int next = index + 1;
        while (next < chars.length && chars[next] == ' ') {
            next++;
        }
        return next == chars.length || chars[next] == '\n' ? -1 : next - index - 1;
    }
}
