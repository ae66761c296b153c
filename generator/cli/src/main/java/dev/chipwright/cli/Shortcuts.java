package dev.chipwright.cli;

import dev.chipwright.compiler.names.JavaNames;
import java.util.regex.Pattern;
import javax.lang.model.SourceVersion;

/**
 * Quick ways through two methods of the JDK that JavaPoet calls for every word that it writes. Each gives what the JDK
 * would. The build redirects the calls in the command line's jar to them.
 */
public final class Shortcuts {
    private Shortcuts() {}

    /** {@link Pattern#split(CharSequence, int)}, without a matcher where the lines of an ASCII text are wanted. */
    @SuppressWarnings("LoopOverCharArray") // Until it is compiled, charAt costs far more than the copy.
    public static String[] split(Pattern pattern, CharSequence input, int limit) {
        if (limit >= 0 || pattern.flags() != 0 || !pattern.pattern().equals("\\R")) {
            return pattern.split(input, limit);
        }
        String text = input.toString();
        int count = 1;
        for (char c : text.toCharArray()) {
            if (c == '\n') {
                count++;
            } else if (c < ' ' || c > '~') {
                return pattern.split(input, limit);
            }
        }
        String[] lines = new String[count];
        int start = 0;
        for (int i = 0; i < count - 1; i++) {
            int end = text.indexOf('\n', start);
            lines[i] = text.substring(start, end);
            start = end + 1;
        }
        lines[count - 1] = text.substring(start);
        return lines;
    }

    /** {@link SourceVersion#isName(CharSequence)}. */
    public static boolean isName(CharSequence name) {
        return JavaNames.isIdentifier(name.toString()) || SourceVersion.isName(name);
    }
}
