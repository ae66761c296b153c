package dev.chipwright.model.yaml;

import dev.chipwright.model.Position;
import dev.chipwright.model.Source;
import dev.chipwright.model.diagnostic.Limits;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Reads the few forms of YAML in which specs are commonly written, in a fraction of the time that the library needs to
 * warm up. It judges nothing: at any other form, fault or limit it gives up, and the library reads the file instead.
 * Where it does give a tree, that is the one that the library would give.
 */
final class CommonYaml {
    private final YamlCursor cursor;
    private final int depth;
    private int nodes;

    private CommonYaml(Source source, int depth) {
        this.cursor = new YamlCursor(source);
        this.depth = depth;
    }

    /** Takes a text with {@linkplain Characters#check only common characters}. */
    static Optional<Node.Mapping> read(Source source, int depth) {
        try {
            return Optional.of(new CommonYaml(source, depth).file());
        } catch (YamlCursor.Uncommon e) {
            return Optional.empty();
        }
    }

    private Node.Mapping file() {
        cursor.skipToContent();
        cursor.require(cursor.indent() == 0);
        return blockMapping(scalar(false), 1);
    }

    /** Starts behind the first key. This and the other block methods end on the content of a later line. */
    private Node.Mapping blockMapping(Node.Scalar firstKey, int level) {
        int indent = firstKey.position().column() - 1;
        count(level);
        List<Node.Entry> entries = new ArrayList<>();
        for (Node.Scalar key = firstKey; ; key = scalar(false)) {
            cursor.require(cursor.takesColon(key));
            entries.add(new Node.Entry(key, blockValue(indent, level + 1), depth));
            cursor.require(cursor.indent() <= indent);
            if (cursor.indent() < indent) {
                return new Node.Mapping(entries, firstKey.position());
            }
        }
    }

    private Node blockValue(int indent, int level) {
        if (!cursor.atEndOfLine()) {
            return cursor.atScalar() ? endingItsLine(scalar(false)) : foldedOrFlow(indent, level);
        }
        cursor.skipToContent();
        cursor.require(cursor.indent() > indent);
        return cursor.atDash() ? blockItems(level) : blockMapping(scalar(false), level);
    }

    private Node blockItems(int level) {
        Position at = cursor.position();
        int indent = cursor.indent();
        count(level);
        List<Node> items = new ArrayList<>();
        while (cursor.indent() >= indent) {
            cursor.require(cursor.indent() == indent && cursor.atDash());
            cursor.skipSign();
            if (cursor.atScalar()) {
                Node.Scalar first = scalar(false);
                items.add(cursor.at(':') ? blockMapping(first, level + 1) : endingItsLine(first));
            } else {
                items.add(foldedOrFlow(indent, level + 1));
            }
        }
        return new Node.Items(items, at);
    }

    private Node foldedOrFlow(int indent, int level) {
        return cursor.at('>') ? counted(cursor.folded(indent)) : endingItsLine(flow(indent, level));
    }

    private Node endingItsLine(Node node) {
        cursor.require(cursor.atEndOfLine());
        cursor.skipToContent();
        return node;
    }

    private Node flow(int indent, int level) {
        if (cursor.atScalar()) {
            return scalar(true);
        }
        Position at = cursor.position();
        boolean isList = cursor.at('[');
        cursor.require(isList || cursor.at('{'));
        count(level);
        char end = isList ? ']' : '}';
        List<Node> items = new ArrayList<>();
        List<Node.Entry> entries = new ArrayList<>();
        cursor.skipSign();
        cursor.skipInFlow(indent);
        for (boolean more = !cursor.at(end); more; more = cursor.takesComma(indent)) {
            if (isList) {
                items.add(flowItem(indent, level + 1));
            } else {
                entries.add(flowEntry(scalar(true), indent, level + 1));
            }
        }
        cursor.require(cursor.at(end));
        cursor.skipSign();
        return isList ? new Node.Items(items, at) : new Node.Mapping(entries, at);
    }

    /** In a list, a key and its value need no braces. */
    private Node flowItem(int indent, int level) {
        Node item = flow(indent, level);
        if (item instanceof Node.Scalar key && cursor.at(':')) {
            count(level);
            return new Node.Mapping(List.of(flowEntry(key, indent, level + 1)), key.position());
        }
        return item;
    }

    private Node.Entry flowEntry(Node.Scalar key, int indent, int level) {
        cursor.require(cursor.takesColon(key));
        return new Node.Entry(key, flow(indent, level), depth);
    }

    private Node.Scalar scalar(boolean inFlow) {
        return counted(cursor.scalar(inFlow));
    }

    private Node.Scalar counted(Node.Scalar scalar) {
        nodes += 1 + scalar.text().length() / YamlReader.CHARS_PER_NODE;
        cursor.require(nodes <= Limits.NODES);
        return scalar;
    }

    /** Counts a mapping or list, whose content lies one level deeper. */
    private void count(int level) {
        nodes++;
        cursor.require(nodes <= Limits.NODES && level < Limits.NESTING);
    }
}
