package dev.chipwright.emit.template;

import dev.chipwright.emit.output.GeneratedFile;
import dev.chipwright.emit.render.Outputs;
import java.util.Locale;

/** Adds the mark to a template's output, as a comment of the language that its file name stands for. */
final class Marks {

    private Marks() {}

    /** The text as it is if it has the mark, or if its language is unknown or has no comments. */
    static String mark(String fileName, String text) {
        String comment =
                comment(fileName.substring(fileName.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT));
        if (comment.isEmpty()
                || text.lines().limit(GeneratedFile.MARK_LINES).anyMatch(line -> line.contains(Outputs.MARK))) {
            return text;
        }
        // These two mean something only at the very start of a file.
        if (text.startsWith("#!")) {
            String lines = text.contains("\n") ? text : text + "\n";
            int end = lines.indexOf('\n') + 1;
            return lines.substring(0, end) + comment + "\n" + lines.substring(end);
        }
        if (text.startsWith("<?xml") && text.contains("?>")) {
            int end = text.indexOf("?>") + 2;
            return text.substring(0, end) + "\n" + comment + text.substring(end);
        }
        return comment + "\n" + text;
    }

    private static String comment(String extension) {
        return switch (extension) {
            case "py", "pyi", "rb", "sh", "pl", "tcl", "yaml", "yml", "toml", "cmake", "mk", "properties", "txt" ->
                "# " + Outputs.MARK;
            case "c", "h", "cc", "cpp", "hpp", "ino", "css" -> "/* " + Outputs.MARK + " */";
            case "rs", "go", "zig", "java", "kt", "scala", "cs", "js", "ts", "swift", "v", "sv" -> "// " + Outputs.MARK;
            case "lua", "vhd", "vhdl", "ads", "adb", "sql" -> "-- " + Outputs.MARK;
            case "html", "xml", "svg", "svd", "md" -> "<!-- " + Outputs.MARK + " -->";
            case "asm", "ini" -> "; " + Outputs.MARK;
            default -> "";
        };
    }
}
