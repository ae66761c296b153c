package dev.chipwright.model.yaml;

/** Guesses which of YAML's traps a line fell into. */
final class SyntaxHints {
    static final String QUOTE = "Put quotes around the text.";

    private SyntaxHints() {}

    /** Whether the parser notices this fault only long after the place where it is. */
    static boolean blamesItsStart(String problem) {
        return problem.contains("end of stream")
                || problem.contains("<stream end>")
                || problem.startsWith("could not find expected ':'");
    }

    static String fix(String line, String problem) {
        if (problem.contains("\\t") || line.startsWith("\t")) {
            return "Use spaces: YAML does not take a tab here.";
        }
        if (line.startsWith("```")) {
            return "Remove the code fence.";
        }
        if (problem.contains("but got [")) {
            return "Inside { } or [ ], put quotes around text with '['.";
        }
        if (line.contains(": !")) {
            return "Put quotes around text that starts with '!'.";
        }
        if (problem.contains("mapping values are not allowed")) {
            return line.indexOf(": ") == line.lastIndexOf(": ")
                    ? "Indent this key as far as its neighbours."
                    : "Put quotes around text with ': ' in it.";
        }
        if (problem.startsWith("expected ',' or")) {
            return "Close the bracket, or put quotes around text with ': ' in it.";
        }
        if (problem.startsWith("could not find expected ':'")) {
            return "Write a colon and a space after the key.";
        }
        if (problem.contains("escape")) {
            return "Use single quotes around text with a backslash.";
        }
        if (problem.contains("end of stream")) {
            return "Close the quote.";
        }
        return problem.contains("<block end>") ? "Indent this line as far as its neighbours." : "";
    }
}
