package dev.chipwright.decoder.source;

import dev.chipwright.decoder.source.Node.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Reads the expressions of both dialects. */
final class ExpressionReader {
    /** The binary operators, the loosest first. Python compares after the bit operators, and C before them. */
    private static final List<Set<String>> OF_BRACES = levels("||", "&&", "|", "^", "&", "== !=", "< <= > >=");

    private static final List<Set<String>> OF_PYTHON = levels("or", "and", "== != < <= > >= in is not", "|", "^", "&");
    private static final int PYTHON_COMPARISON = 2;
    private static final Map<String, String> PYTHON_OPERATORS =
            Map.of("or", "||", "and", "&&", "is", "==", "/", "div", "+", "join");
    private static final Set<String> ASSIGNMENTS =
            Set.of("=", "+=", "-=", "*=", "/=", "//=", "%=", "&=", "|=", "^=", "<<=", ">>=", ">>>=");
    private static final Set<String> PREFIXES = Set.of("-", "+", "~", "!", "*", "&");
    private static final Set<String> LISTS = Set.of("List.of", "Arrays.asList");
    private static final int LONGEST_SPELLING = 24;

    private final Tokens tokens;
    private final boolean python;
    private final List<Set<String>> levels;
    private int depth;
    private int brackets;

    ExpressionReader(Tokens tokens, Dialect dialect) {
        this.tokens = tokens;
        this.python = dialect == Dialect.PYTHON;
        this.levels = python ? OF_PYTHON : OF_BRACES;
    }

    private static List<Set<String>> levels(String... loose) {
        return Stream.concat(Stream.of(loose), Stream.of("<< >> >>>", "+ -", "* / // %"))
                .map(level -> Set.of(level.split(" ")))
                .toList();
    }

    /** Reads what lies one level deeper, within the limit on nesting. */
    Node nested(Supplier<Node> reading) {
        if (++depth > Node.TALLEST) {
            throw Node.tooDeep();
        }
        try {
            return reading.get();
        } finally {
            depth--;
        }
    }

    /** Expressions between commas. Several become a list. */
    Node sequence() {
        Node first = expression();
        List<Node> items = new ArrayList<>(List.of(first));
        boolean list = false;
        while (tokens.accept(",")) {
            list = true;
            if (startsValue(tokens.peek()) && continues()) {
                items.add(expression());
            }
        }
        return list ? Node.of(Kind.LIST, "", first.line(), items) : first;
    }

    Node expression() {
        return nested(() -> {
            Node left = choice();
            if (!tokens.peek().isAny(ASSIGNMENTS) || (python && tokens.peek().is("="))) {
                return left;
            }
            String sign = tokens.take().text();
            Node value = expression();
            return assign(left, sign.substring(0, sign.length() - 1), value, "");
        });
    }

    private Node assign(Node target, String operator, Node operand, String result) {
        Node value = operator.isEmpty() ? operand : binary(operator, target, operand);
        return Node.of(Kind.ASSIGN, result, target.line(), target, value);
    }

    private Node binary(String operator, Node left, Node right) {
        String plain = python ? PYTHON_OPERATORS.getOrDefault(operator, operator) : operator;
        return Node.of(Kind.BINARY, plain, left.line(), left, right);
    }

    private Node choice() {
        Node first = operation(0);
        if (python && continues() && tokens.accept("if")) {
            Node condition = operation(0);
            tokens.expect("else");
            return Node.of(Kind.CHOICE, "", first.line(), condition, first, expression());
        }
        if (!python && tokens.accept("?")) {
            Node whenTrue = expression();
            tokens.expect(":");
            return Node.of(Kind.CHOICE, "", first.line(), first, whenTrue, expression());
        }
        return first;
    }

    /** Reads operands and the operators of this level and tighter ones. */
    private Node operation(int loosest) {
        Node left = python && tokens.accept("not") ? not(nested(() -> operation(PYTHON_COMPARISON))) : unary();
        for (int level = level(); level >= loosest; level = level()) {
            String operator = tokens.take().text();
            boolean negated =
                    operator.equals("not") ? tokens.accept("in") : operator.equals("is") && tokens.accept("not");
            left = binary(operator.equals("not") ? "in" : operator, left, operation(level + 1));
            left = negated ? not(left) : left;
        }
        return left;
    }

    private static Node not(Node operand) {
        return Node.of(Kind.UNARY, "!", operand.line(), operand);
    }

    private int level() {
        for (int level = 0; level < levels.size() && continues(); level++) {
            if (tokens.peek().isAny(levels.get(level))) {
                return level;
            }
        }
        return -1;
    }

    /** In Python a new line ends the statement, except within brackets. */
    private boolean continues() {
        return !python || brackets > 0 || !tokens.peek().startsLine();
    }

    private Node unary() {
        Token token = tokens.peek();
        if (token.is("++") || token.is("--")) {
            tokens.take();
            return step(nested(this::unary), token, "");
        }
        if (token.isAny(PREFIXES) || token.is("await")) {
            tokens.take();
            Node operand = nested(this::unary);
            return token.is("await") ? operand : Node.of(Kind.UNARY, token.text(), token.line(), operand);
        }
        if (token.is("sizeof") && !tokens.peek(1).is("(")) {
            tokens.take();
            Node operand = Node.of(Kind.ARGUMENT, "", token.line(), nested(this::unary));
            return Node.of(Kind.CALL, "sizeof", token.line(), operand);
        }
        if (token.is("(") && !python && Casts.standsAt(tokens)) {
            int start = tokens.position();
            tokens.skip();
            return converted(start);
        }
        if (token.isName() && token.text().endsWith("_cast") && tokens.peek(1).is("<")) {
            int start = tokens.position();
            while (!tokens.atEnd() && !tokens.peek().is("(")) {
                tokens.take();
            }
            return converted(start);
        }
        return postfix(primary());
    }

    private Node converted(int startOfType) {
        String cast = Casts.operator(
                tokens.since(startOfType).stream().map(Token::text).toList());
        Node operand = nested(this::unary);
        return cast.isEmpty() ? operand : Node.of(Kind.UNARY, cast, operand.line(), operand);
    }

    static boolean startsValue(Token token) {
        return token.type() != Token.Type.END
                && (token.type() != Token.Type.SIGN || token.nesting() > 0 || token.isAny(PREFIXES));
    }

    private Node step(Node target, Token sign, String result) {
        return assign(target, sign.text().substring(1), Node.of(Kind.NUMBER, "1", target.line()), result);
    }

    private Node postfix(Node start) {
        Node node = start;
        while (continues()) {
            Token token = tokens.peek();
            boolean sameLine = !token.startsLine() || brackets > 0;
            if ((token.is(".") || token.is("->") || token.is("::"))
                    && tokens.peek(1).isName()) {
                tokens.take();
                node = member(node, tokens.take().text());
            } else if (token.is("(") && (node.is(Kind.NAME) || (sameLine && node.is(Kind.OPAQUE)))) {
                Node call = Node.of(Kind.CALL, node.text(), node.line(), enclosed(")", this::argument));
                node = LISTS.contains(call.text())
                        ? list(call)
                        : node.is(Kind.NAME) ? call : Node.of(Kind.OPAQUE, "", node.line(), node, call);
            } else if (token.is("[") && sameLine) {
                List<Node> index = enclosed("]", this::index);
                node = index.size() == 1
                        ? Node.of(Kind.INDEX, "", node.line(), node, index.get(0))
                        : Node.of(Kind.OPAQUE, "", node.line(), node);
            } else if ((token.is("++") || token.is("--")) && sameLine) {
                node = step(node, tokens.take(), "post");
            } else {
                break;
            }
        }
        return node;
    }

    private static Node list(Node call) {
        return Node.of(
                Kind.LIST,
                "",
                call.line(),
                call.parts().stream().map(Node::last).toList());
    }

    private static Node member(Node owner, String name) {
        if (owner.is(Kind.NAME) || (owner.is(Kind.CALL) && owner.text().equals("super"))) {
            if (owner.text().length() > Node.TALLEST * LONGEST_SPELLING) {
                throw Node.tooDeep();
            }
            return Node.of(Kind.NAME, owner.text() + "." + name, owner.line());
        }
        // A call of it is named ".name", so that its receiver passes for no object that the code defines.
        return Node.of(Kind.OPAQUE, "." + name, owner.line(), owner);
    }

    private Node index() {
        Node index = tokens.peek().is(":") ? Node.nothing(tokens.peek().line()) : expression();
        if (!tokens.peek().is(":")) {
            return index;
        }
        skipRest();
        return Node.of(Kind.OPAQUE, "", index.line());
    }

    private Node argument() {
        int start = tokens.position();
        if (python && tokens.peek().isName() && tokens.peek(1).is("=")) {
            tokens.moveTo(start + 2);
        }
        Node value = item();
        var spelling = new StringBuilder();
        String macro = "";
        for (Token token : tokens.since(start).subList(0, Math.min(LONGEST_SPELLING, tokens.position() - start))) {
            spelling.append(
                    token.macro().isEmpty() ? token.text() : token.macro().equals(macro) ? "" : token.macro());
            macro = token.macro();
        }
        return Node.of(Kind.ARGUMENT, spelling.toString(), value.line(), value);
    }

    private Node item() {
        int line = tokens.peek().line();
        // A struct's field may be named, as in .cmd = 0x11. Its place says as much.
        if (tokens.peek().is(".") && tokens.peek(2).is("=")) {
            tokens.moveTo(tokens.position() + 3);
        }
        Node item = expression();
        if (tokens.peek().is("for") || tokens.peek().is(":") || tokens.peek().is("->")) {
            int start = tokens.position();
            skipRest();
            Node rest = Node.unread("a comprehension or a lambda is not worked out", tokens.since(start), line);
            return Node.of(Kind.OPAQUE, "*", line, Node.of(Kind.UNREAD, rest.text(), line, item, rest));
        }
        return item;
    }

    private void skipRest() {
        while (!tokens.atEnd() && tokens.peek().nesting() >= 0) {
            tokens.skip();
        }
    }

    /** The items after the opening bracket at the cursor. A pasted table may lack its end, and commas. */
    private List<Node> enclosed(String closer, Supplier<Node> item) {
        tokens.take();
        brackets++;
        try {
            List<Node> items = new ArrayList<>();
            while (!tokens.accept(closer) && !(tokens.atEnd() && tokens.peek(-1).is(","))) {
                items.add(item.get());
                boolean numbers = tokens.peek().type() == Token.Type.NUMBER
                        && tokens.peek(-1).type() == Token.Type.NUMBER;
                if (!tokens.peek().is(closer) && !numbers) {
                    tokens.expect(",");
                }
            }
            return items;
        } finally {
            brackets--;
        }
    }

    private Node primary() {
        Token token = tokens.peek();
        int line = token.line();
        if (token.is("(")) {
            List<Node> items = enclosed(")", this::item);
            boolean grouped = items.size() == 1 && !tokens.peek(-2).is(",");
            return grouped ? items.get(0) : Node.of(Kind.LIST, "", line, items);
        }
        if (token.is("[") || token.is("{")) {
            List<Node> items = enclosed(token.is("[") ? "]" : "}", this::item);
            boolean generated = items.size() == 1
                    && items.get(0).is(Kind.OPAQUE)
                    && items.get(0).text().equals("*");
            return generated ? items.get(0) : Node.of(Kind.LIST, "", line, items);
        }
        return switch (token.type()) {
            case NUMBER -> Node.of(Kind.NUMBER, tokens.take().text(), line);
            case CHARACTER ->
                Node.of(
                        Kind.NUMBER,
                        "0x" + Integer.toHexString(tokens.take().text().charAt(0)),
                        line);
            case STRING, BYTES -> strings();
            case NAME ->
                token.is("new") && !python
                        ? creation()
                        : Node.of(Kind.NAME, tokens.take().text(), line);
            default -> throw tokens.unexpected();
        };
    }

    /** Strings that follow each other are one. Byte strings stay apart as parts, so that each keeps its line. */
    private Node strings() {
        int line = tokens.peek().line();
        List<Node> bytes = new ArrayList<>();
        var text = new StringBuilder();
        boolean anyBytes = false;
        do {
            Token token = tokens.take();
            anyBytes |= token.type() == Token.Type.BYTES;
            bytes.add(Node.of(Kind.BYTES, token.text(), token.line()));
            text.append(token.text());
        } while (continues()
                && (tokens.peek().type() == Token.Type.BYTES || tokens.peek().type() == Token.Type.STRING));
        return anyBytes ? Node.of(Kind.BYTES, "", line, bytes) : Node.of(Kind.STRING, text.toString(), line);
    }

    /** What follows {@code new}: an array's items, or something whose value does not matter. */
    private Node creation() {
        int line = tokens.take().line();
        while (!tokens.atEnd() && tokens.peek().nesting() == 0 && !tokens.peek().is(";")) {
            tokens.take();
        }
        boolean array = tokens.peek().is("[");
        while (tokens.peek().is("[")) {
            tokens.skip();
        }
        if (array && tokens.peek().is("{")) {
            return primary();
        }
        return Node.of(Kind.OPAQUE, "", line, tokens.peek().is("(") ? enclosed(")", this::argument) : List.of());
    }
}
