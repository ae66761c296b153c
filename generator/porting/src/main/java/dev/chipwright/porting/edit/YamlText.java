package dev.chipwright.porting.edit;

import dev.chipwright.model.text.SafeText;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The lines of a YAML file, edited an entry at a time. It knows block mappings by their indentation and nothing else,
 * so the caller reads the result again before it trusts it.
 */
public final class YamlText {
    private static final Pattern PLAIN = Pattern.compile("(?i)(?!(null|removed)$)[a-z/(][a-z0-9_/().+-]*");
    private static final Pattern COMMENT = Pattern.compile("\"(?:[^\"\\\\]++|\\\\.)*+\"|(?<![^\\s])(#.*)");

    private final List<String> lines;

    /** The lines of an entry, from its key up to {@code end}, and the indentation of the key. */
    private record Span(int start, int end, int indent) {}

    public YamlText(String text) {
        lines = new ArrayList<>(text.lines().toList());
    }

    /** A text as a scalar that stays one scalar, also inside braces. */
    public static String scalar(String text) {
        if (PLAIN.matcher(text).matches()) {
            return text;
        }
        StringBuilder quoted = new StringBuilder("\"");
        text.codePoints().forEach(c -> {
            if (SafeText.isControl(c)) {
                quoted.append(String.format(Locale.ROOT, "\\U%08X", c));
            } else {
                quoted.append(c == '"' || c == '\\' ? "\\" : "").appendCodePoint(c);
            }
        });
        return quoted.append('"').toString();
    }

    /** An entry with these lines below its key. */
    public static List<String> block(String key, List<String> body) {
        List<String> block = new ArrayList<>(List.of(key + ":"));
        body.forEach(line -> block.add("  " + line));
        return block;
    }

    public boolean has(String key) {
        return top(key).isPresent();
    }

    /** Whether a top-level entry, if there is one, has its own entries on lines of their own. */
    public boolean isBlock(String key) {
        return top(key).map(span -> !lines.get(span.start).matches("[^:]*:\\s*[^\\s#].*")
                        && (span.end == span.start + 1
                                || !lines.get(span.start + 1).matches("\\s*\\{.*")))
                .orElse(true);
    }

    /** Replaces a top-level entry, or adds it at the end. No lines remove it. */
    public void put(String key, List<String> entry) {
        Optional<Span> span = top(key);
        if (span.isPresent()) {
            splice(span.get(), entry);
        } else if (!entry.isEmpty()) {
            int end = lines.size();
            while (end > 0
                    && (lines.get(end - 1).isBlank() || lines.get(end - 1).startsWith("..."))) {
                end--;
            }
            lines.add(end, "");
            splice(new Span(end + 1, end + 1, topIndent()), entry);
        }
    }

    /** Replaces an entry of a top-level mapping, or adds it at the mapping's end. No lines remove it. */
    public void put(String parent, String key, List<String> entry) {
        Optional<Span> outer = top(parent);
        if (outer.isPresent()) {
            int end = outer.get().end;
            splice(child(outer.get(), key).orElse(new Span(end, end, childIndent(outer.get()))), entry);
        } else if (!entry.isEmpty()) {
            put(parent, block(parent, entry));
        }
    }

    /** The comments inside an entry of a top-level mapping. */
    public List<String> comments(String parent, String key) {
        List<String> comments = new ArrayList<>();
        top(parent).flatMap(outer -> child(outer, key)).ifPresent(span -> {
            for (String line : lines.subList(span.start, span.end)) {
                Matcher found = COMMENT.matcher(line);
                while (found.find()) {
                    String before = line.substring(0, found.start()).strip();
                    if (found.group(1) != null) {
                        // A comment at the end of a line keeps that line's key, to say what it was about.
                        comments.add(
                                before.isEmpty()
                                        ? found.group(1)
                                        : "# " + before.split(":", -1)[0] + ":"
                                                + found.group(1).substring(1));
                    }
                }
            }
        });
        return comments;
    }

    /** Puts other lines in place of the comments that open the file. */
    public void setHeading(List<String> heading) {
        while (!lines.isEmpty() && !isContent(lines.get(0))) {
            lines.remove(0);
        }
        lines.addAll(0, heading);
    }

    @Override
    public String toString() {
        return String.join("\n", lines) + "\n";
    }

    private void splice(Span span, List<String> entry) {
        lines.subList(span.start, span.end).clear();
        lines.addAll(
                span.start,
                entry.stream().map(line -> " ".repeat(span.indent) + line).toList());
    }

    private Optional<Span> top(String key) {
        return find(key, 0, lines.size(), topIndent());
    }

    private Optional<Span> child(Span parent, String key) {
        return find(key, parent.start + 1, parent.end, childIndent(parent));
    }

    private int topIndent() {
        return lines.stream()
                .filter(line -> isContent(line) && !line.startsWith("---") && !line.startsWith("%"))
                .mapToInt(YamlText::indent)
                .findFirst()
                .orElse(0);
    }

    private int childIndent(Span parent) {
        return lines.subList(parent.start + 1, parent.end).stream()
                .filter(YamlText::isContent)
                .mapToInt(YamlText::indent)
                .findFirst()
                .orElse(parent.indent + 2);
    }

    private Optional<Span> find(String key, int from, int to, int indent) {
        Pattern keyLine = Pattern.compile("(?i) {" + indent + "}[\"']?" + Pattern.quote(key) + "[\"']?\\s*:(\\s.*)?");
        for (int start = from; start < to; start++) {
            if (keyLine.matcher(lines.get(start)).matches()) {
                int end = start + 1;
                for (int at = end; at < to; at++) {
                    String line = lines.get(at);
                    if (!line.isBlank() && indent(line) > indent) {
                        end = at + 1;
                    } else if (isContent(line)) {
                        break;
                    }
                }
                return Optional.of(new Span(start, end, indent));
            }
        }
        return Optional.empty();
    }

    private static boolean isContent(String line) {
        return !line.isBlank() && !line.strip().startsWith("#");
    }

    private static int indent(String line) {
        return line.length() - line.stripLeading().length();
    }
}
