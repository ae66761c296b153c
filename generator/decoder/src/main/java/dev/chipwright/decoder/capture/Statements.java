package dev.chipwright.decoder.capture;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Knows the lines of a start-up function that sends one command byte with each call. */
final class Statements {
    private static final Pattern CALL = Pattern.compile("\\s*+([\\w.:>-]++)\\s*+\\((.*)\\)\\s*+;?+\\s*+");
    private static final Pattern HEAD = Pattern.compile(
            "\\s*+(?:(?:static|public|private)\\s++)?+(?:void|def)\\s[\\w:\\s]++\\([^()]*+\\)[\\s{:]*+");
    private static final Pattern SENDS = Pattern.compile("cmd|command");
    private static final Pattern WAITS = Pattern.compile("delay|sleep_?[mu]s|[.mu]sleep$|^sleep$");

    private Statements() {}

    /** The one argument of a call such as {@code lcd_command(0xAE);}. With more, one could be a length or a pin. */
    static Optional<String> commandArgument(String code) {
        Matcher call = CALL.matcher(code);
        return call.matches() && isNamed(call, SENDS) && call.group(2).indexOf(',') < 0
                ? Optional.of(call.group(2))
                : Optional.empty();
    }

    /** Whether the line is a function's head or a delay. */
    static boolean sendsNothing(String code) {
        Matcher call = CALL.matcher(code);
        return call.matches()
                ? isNamed(call, WAITS) && call.group(2).indexOf(';') < 0
                : HEAD.matcher(code).matches();
    }

    private static boolean isNamed(Matcher call, Pattern name) {
        return name.matcher(call.group(1).toLowerCase(Locale.ROOT)).find();
    }
}
