package dev.chipwright.decoder.source;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Follows the A0 (D/C) pin through the statements that plainly set it, for code that sends bytes by one function. */
final class A0Pin {
    private static final Set<String> LOW = CallName.words("low l 0 clr clear reset off cmd command");
    private static final Set<String> HIGH = CallName.words("high h 1 set on data");
    private static final Set<String> SETTING_UP = CallName.words("pinmode dir direction init config setup pull");

    private Optional<Boolean> level = Optional.empty();

    /** Whether the pin is high, if that is known. */
    Optional<Boolean> level() {
        return level;
    }

    void set(Optional<Boolean> high) {
        level = high;
    }

    /** Takes in a call or a macro that sends nothing. */
    void called(CallName name, List<Argument> arguments) {
        if (arguments.isEmpty() && (name.tellsA0() || (name.has("mode") && name.has("cmd", "command", "data")))) {
            level = Optional.of(name.role() == CallName.Role.DATA || name.has("data"));
            return;
        }
        boolean named = name.isA0Pin() || arguments.stream().anyMatch(A0Pin::isPin);
        if (!named || SETTING_UP.contains(name.joined()) || !Collections.disjoint(name.words(), SETTING_UP)) {
            return;
        }
        if (!arguments.isEmpty() && !isPin(arguments.get(arguments.size() - 1))) {
            level = arguments.get(arguments.size() - 1).value().truth();
        } else {
            boolean low = !Collections.disjoint(name.words(), LOW);
            level = low || !Collections.disjoint(name.words(), HIGH) ? Optional.of(!low) : Optional.empty();
        }
    }

    private static boolean isPin(Argument argument) {
        return !argument.spelling().startsWith("0")
                && CallName.of(argument.spelling()).isA0Pin();
    }
}
