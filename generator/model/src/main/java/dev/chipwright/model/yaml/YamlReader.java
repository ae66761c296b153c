package dev.chipwright.model.yaml;

import dev.chipwright.model.Position;
import dev.chipwright.model.Source;
import dev.chipwright.model.diagnostic.Code;
import dev.chipwright.model.diagnostic.Dropped;
import dev.chipwright.model.diagnostic.Limits;
import dev.chipwright.model.diagnostic.Report;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.parser.ParserImpl;
import org.snakeyaml.engine.v2.scanner.StreamReader;

/** Builds the tree from parser events, since the library's composer bounds neither depth nor aliases. */
public final class YamlReader {
    /** A long text counts as several nodes, since an alias repeats it. */
    private static final int CHARS_PER_NODE = 16;

    private final Source source;
    private final int depth;
    private final Report report;
    private final StreamReader stream;
    private final ParserImpl parser;
    private final Map<String, Anchored> anchors = new HashMap<>();
    private final Set<String> openAnchors = new HashSet<>();
    private int nodes;
    private int aliases;
    private int deepest;

    private record Anchored(Node node, int nodes, int height) {}

    private YamlReader(Source source, int depth, Report report) {
        this.source = source;
        this.depth = depth;
        this.report = report;
        // With a small buffer the library copies a long scalar once for each refill.
        LoadSettings settings =
                LoadSettings.builder().setBufferSize(source.text().length() + 2).build();
        // Text from a web page or a PDF has fixed spaces, which look the same and which YAML takes for letters.
        this.stream = new StreamReader(settings, source.text().replace('\u00A0', ' '));
        this.parser = new ParserImpl(settings, stream);
    }

    /**
     * Reads the one mapping that a file holds.
     *
     * @param source text with LF line ends
     * @param depth how far along a chain of {@code extends} the file is
     */
    public static Node.Mapping read(Source source, int depth, Report report) {
        if (source.text().length() > Limits.FILE_BYTES) {
            throw report.tooMany(new Position(source.name(), 1, 1), "characters in the file", Limits.FILE_BYTES);
        }
        report.show(source);
        Characters.check(source, report);
        return new YamlReader(source, depth, report).document();
    }

    private Node.Mapping document() {
        next();
        Node root = new Node.Scalar("", new Position(source.name(), 1, 1), 0);
        while (next().getEventId() == Event.ID.DocumentStart) {
            Node document = node(next(), 1);
            if (root.isAbsent() && !document.isAbsent()) {
                root = document;
            } else if (!document.isAbsent()) {
                throw report.drop(
                        Code.SYNTAX,
                        document.position(),
                        "a second document starts here",
                        "Give it a file of its own.");
            }
            next();
        }
        if (root instanceof Node.Mapping mapping) {
            return mapping;
        }
        throw report.drop(
                Code.SYNTAX,
                root.position(),
                root.isAbsent() ? "the file is empty" : "the file holds no keys and values",
                "A spec or panel starts with 'format: 1'.");
    }

    private Event next() {
        try {
            return parser.next();
        } catch (MarkedYamlEngineException e) {
            Position at = position(e.getProblemMark());
            String problem = String.valueOf(e.getProblem()).strip();
            if (e.getContextMark().isPresent() && SyntaxHints.blamesItsStart(problem)) {
                at = position(e.getContextMark());
            }
            throw syntax(at, problem);
        } catch (YamlEngineException | IllegalArgumentException e) {
            throw syntax(position(stream.getMark()), "this cannot be read");
        }
    }

    private Dropped syntax(Position at, String problem) {
        String line = source.text().lines().skip(at.line() - 1L).findFirst().orElse("");
        return report.drop(Code.SYNTAX, at, "not valid YAML: " + problem, SyntaxHints.fix(line, problem));
    }

    private Node node(Event event, int level) {
        Position at = position(event.getStartMark());
        if (event instanceof AliasEvent alias) {
            return alias(alias.getAlias().getValue(), at, level);
        }
        int nodesBefore = nodes;
        int deepestBefore = deepest;
        deepest = level;
        count(1, level, at);
        Optional<String> anchor = ((NodeEvent) event).getAnchor().map(a -> a.getValue());
        anchor.ifPresent(openAnchors::add);
        Node node;
        if (event instanceof ScalarEvent scalar) {
            refuseTag(scalar.getTag(), at);
            count(scalar.getValue().length() / CHARS_PER_NODE, level, at);
            node = scalar(scalar, at);
        } else {
            refuseTag(((CollectionStartEvent) event).getTag(), at);
            node = event.getEventId() == Event.ID.MappingStart ? mapping(at, level) : items(at, level);
        }
        if (anchor.isPresent()) {
            openAnchors.remove(anchor.get());
            anchors.put(anchor.get(), new Anchored(node, nodes - nodesBefore, deepest - level));
        }
        deepest = Math.max(deepest, deepestBefore);
        return node;
    }

    private Node alias(String name, Position at, int level) {
        if (openAnchors.contains(name)) {
            throw report.drop(Code.CYCLE, at, "the alias " + Report.quote(name) + " is part of what it stands for", "");
        }
        Anchored anchored = anchors.get(name);
        if (anchored == null) {
            throw report.drop(
                    Code.SYNTAX,
                    at,
                    "no anchor " + Report.quote(name) + " comes before this alias",
                    "Put quotes around text that starts with '*'.");
        }
        if (++aliases > Limits.ALIASES) {
            throw report.tooMany(at, "aliases", Limits.ALIASES);
        }
        count(anchored.nodes(), level + anchored.height(), at);
        return anchored.node();
    }

    private void count(int more, int level, Position at) {
        nodes += more;
        deepest = Math.max(deepest, level);
        if (level > Limits.NESTING) {
            throw report.tooMany(at, "levels of nesting", Limits.NESTING);
        }
        if (nodes > Limits.NODES) {
            throw report.tooMany(at, "keys and values" + (aliases > 0 ? ", with aliases expanded" : ""), Limits.NODES);
        }
    }

    private void refuseTag(Optional<String> tag, Position at) {
        if (tag.isPresent()) {
            throw report.drop(Code.SYNTAX, at, "YAML takes text that starts with '!' for a tag", SyntaxHints.QUOTE);
        }
    }

    private Node.Scalar scalar(ScalarEvent event, Position at) {
        String text = event.getValue();
        if (event.isDQuoted()
                && !text.equals(new String(text.getBytes(StandardCharsets.UTF_8), StandardCharsets.UTF_8))) {
            throw report.drop(
                    Code.ENCODING, at, "an escape here stands for half a character", "Type the character itself.");
        }
        Mark end = event.getEndMark().orElseThrow();
        int quote = event.isPlain() ? 0 : 1;
        boolean verbatim = end.getLine() + 1 == at.line()
                && end.getColumn() + 1 - at.column() == text.codePointCount(0, text.length()) + 2 * quote;
        return new Node.Scalar(event.isPlain() && text.equals("~") ? "" : text, at, verbatim ? at.column() + quote : 0);
    }

    private Node items(Position at, int level) {
        List<Node> items = new ArrayList<>();
        for (Event event = next(); event.getEventId() != Event.ID.SequenceEnd; event = next()) {
            items.add(node(event, level + 1));
        }
        return new Node.Items(items, at);
    }

    private Node mapping(Position at, int level) {
        List<Node.Entry> entries = new ArrayList<>();
        for (Event event = next(); event.getEventId() != Event.ID.MappingEnd; event = next()) {
            Node key = node(event, level + 1);
            if (!(key instanceof Node.Scalar scalar)) {
                throw report.drop(Code.SYNTAX, key.position(), "a key must be plain text", SyntaxHints.QUOTE);
            }
            entries.add(new Node.Entry(scalar, node(next(), level + 1), depth));
        }
        return new Node.Mapping(entries, at);
    }

    private Position position(Optional<Mark> mark) {
        return mark.isPresent()
                ? new Position(
                        source.name(), mark.get().getLine() + 1, mark.get().getColumn() + 1)
                : new Position(source.name(), 1, 1);
    }
}
