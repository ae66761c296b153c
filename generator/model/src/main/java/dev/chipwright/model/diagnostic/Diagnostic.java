package dev.chipwright.model.diagnostic;

import dev.chipwright.model.Position;
import dev.chipwright.model.Rule.Severity;
import dev.chipwright.model.text.SafeText;

/**
 * One fault in a spec or panel. The texts are raw: {@link #headline} and {@link #render} make them safe to print.
 *
 * @param fix the likely way out, or empty
 * @param sourceLine the line that {@code position} is in, or empty
 */
public record Diagnostic(
        Severity severity, Code code, Position position, String message, String fix, String sourceLine) {
    /** How much of a long line is shown on each side of the caret. */
    private static final int CONTEXT = 100;

    public boolean isError() {
        return severity == Severity.ERROR;
    }

    /** {@code file:line:column: error[code]: message}. */
    public String headline() {
        return SafeText.line(position + ": " + (isError() ? "error[" : "warning[") + code.key() + "]: " + message);
    }

    /** The headline, the source line with a caret, and the fix, without a last line break. */
    public String render() {
        StringBuilder text = new StringBuilder(headline());
        if (!sourceLine.isBlank()) {
            int length = sourceLine.codePointCount(0, sourceLine.length());
            int caret = Math.max(0, Math.min(position.column() - 1, length));
            String before = (caret > CONTEXT ? "..." : "") + part(Math.max(0, caret - CONTEXT), caret);
            String after = part(caret, Math.min(length, caret + CONTEXT)) + (length > caret + CONTEXT ? "..." : "");
            String number = String.valueOf(position.line());
            text.append("\n  ").append(number).append(" | ").append((before + after).stripTrailing());
            text.append("\n  ").append(" ".repeat(number.length())).append(" | ");
            text.append(" ".repeat(before.codePointCount(0, before.length()))).append('^');
        }
        if (!fix.isEmpty()) {
            text.append("\n  fix: ").append(SafeText.line(fix));
        }
        return text.toString();
    }

    private String part(int from, int to) {
        return SafeText.line(
                sourceLine.substring(sourceLine.offsetByCodePoints(0, from), sourceLine.offsetByCodePoints(0, to)));
    }

    @Override
    public String toString() {
        return render();
    }
}
