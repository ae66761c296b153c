package dev.chipwright.decoder.source;

import java.util.List;
import java.util.regex.Pattern;

/** The casts of C and Java, which must be told from brackets without knowing the types. */
final class Casts {
    private static final Pattern TYPE = Pattern.compile(
            "const|unsigned|signed|char|short|int|long|byte|void|float|double|uchar|uint|[us](?:8|16|32)|\\w+_t");
    private static final Pattern EIGHT_BITS = Pattern.compile("(?i)u?char|byte|[us]8|u?int8(?:_t)?");
    private static final Pattern SIXTEEN_BITS = Pattern.compile("(?i)u16|uint16(?:_t)?");

    private Casts() {}

    /** The cast to a type that is named by these words, as an operator of {@link Arithmetic#unary}. */
    static String operator(List<String> type) {
        if (type.contains("*") || type.contains("[") || type.contains("float") || type.contains("double")) {
            return "";
        }
        return type.stream().anyMatch(EIGHT_BITS.asMatchPredicate())
                ? "u8"
                : type.stream().anyMatch(SIXTEEN_BITS.asMatchPredicate()) ? "u16" : "int";
    }

    /** Whether the bracket at the cursor opens a cast. */
    static boolean standsAt(Tokens tokens) {
        int ahead = 1;
        boolean known = true;
        for (; tokens.peek(ahead).isName(); ahead++) {
            known &= TYPE.matcher(tokens.peek(ahead).text()).matches();
        }
        int names = ahead - 1;
        while (tokens.peek(ahead).is("*") || tokens.peek(ahead).is("[")) {
            known |= tokens.peek(ahead).is("*");
            ahead = tokens.after(ahead);
        }
        Token next = tokens.peek(ahead + 1);
        boolean operand = next.is("{") || (next.type() != Token.Type.SIGN && !next.startsLine());
        return names > 0 && tokens.peek(ahead).is(")") && (operand || (known && ExpressionReader.startsValue(next)));
    }
}
