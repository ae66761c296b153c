package dev.chipwright.emit.java;

import com.palantir.javapoet.ClassName;

/**
 * Puts expressions together as text. JavaPoet takes a whole body as one format, with its marks for breaks and indents,
 * several times faster than as a tree of code blocks. No {@linkplain Literals literal} or name holds a dollar sign.
 */
final class Code {
    private Code() {}

    /** The format with a value for each {@code $L}, a class for each {@code $T}, and its other marks as they are. */
    static String of(String format, Object... arguments) {
        StringBuilder code = new StringBuilder();
        int copied = 0;
        int used = 0;
        for (int mark = format.indexOf('$'); mark >= 0; mark = format.indexOf('$', mark + 2)) {
            char kind = format.charAt(mark + 1);
            if (kind == 'L' || kind == 'T') {
                Object argument = arguments[used++];
                code.append(format.substring(copied, mark))
                        .append(kind == 'T' ? ((ClassName) argument).canonicalName() : argument);
                copied = mark + 2;
            }
        }
        if (used < arguments.length) {
            throw new IllegalArgumentException(arguments.length + " arguments for " + format);
        }
        return code.append(format.substring(copied)).toString();
    }
}
