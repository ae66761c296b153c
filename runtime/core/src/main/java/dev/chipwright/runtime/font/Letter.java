package dev.chipwright.runtime.font;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;

/**
 * A drawing of the large font. The head of {@code large.txt} describes its units and its notation.
 *
 * @param strokes each is a dot, or points that are joined by lines and cubic Bezier curves
 */
record Letter(double width, boolean thin, List<List<Point>> strokes) {
    static final double SMALL_HEIGHT = 10;
    static final double CAPITAL_HEIGHT = 14;
    static final double DESCENDER = -4;
    static final double MARK_HEIGHT = 3;

    /** How far the control points of a quarter turn reach. An ellipse has 0.55; a little more opens up the counters. */
    private static final double FULLNESS = 0.6;

    /** A point, with y upwards. A curve passes by its two control points, not through them. */
    record Point(double x, double y, boolean control) {}

    /** Reads the words that follow a letter's name. */
    static Letter parse(List<String> words, Map<String, Letter> earlier) {
        double width = Double.parseDouble(words.get(0));
        boolean thin = words.contains("thin");
        List<List<Point>> strokes = new ArrayList<>();
        List<Point> stroke = new ArrayList<>();
        for (int i = thin ? 2 : 1; i < words.size(); i++) {
            boolean divided = words.get(i).endsWith(";");
            String word = words.get(i).substring(0, words.get(i).length() - (divided ? 1 : 0));
            if (word.startsWith("(") || word.startsWith("[")) {
                strokes.addAll(borrow(word, width, earlier).strokes);
                continue;
            }
            extend(stroke, word);
            if (divided || i == words.size() - 1) {
                strokes.add(stroke);
                stroke = new ArrayList<>();
            }
        }
        return new Letter(width, thin, strokes);
    }

    private static Letter borrow(String word, double width, Map<String, Letter> earlier) {
        String inside = word.substring(1, word.length() - 1);
        int plus = inside.startsWith("U+") ? -1 : inside.indexOf('+');
        Letter other =
                Objects.requireNonNull(earlier.get(Drawings.name(plus < 0 ? inside : inside.substring(0, plus))), word);
        double shift = plus < 0 ? 0 : Double.parseDouble(inside.substring(plus + 1));
        return word.startsWith("[")
                ? other.map(x -> x / other.width * width, y -> y / CAPITAL_HEIGHT * SMALL_HEIGHT)
                : other.map(x -> x + shift, y -> y);
    }

    private static void extend(List<Point> stroke, String word) {
        char kind = word.charAt(0);
        int comma = word.indexOf(',');
        double x = Double.parseDouble(word.substring("hv~".indexOf(kind) < 0 ? 0 : 1, comma));
        double y = Double.parseDouble(word.substring(comma + 1));
        if (kind == 'h' || kind == 'v') {
            Point from = stroke.get(stroke.size() - 1);
            double cornerX = kind == 'h' ? x : from.x;
            double cornerY = kind == 'h' ? from.y : y;
            stroke.add(new Point(from.x + (cornerX - from.x) * FULLNESS, from.y + (cornerY - from.y) * FULLNESS, true));
            stroke.add(new Point(x + (cornerX - x) * FULLNESS, y + (cornerY - y) * FULLNESS, true));
        }
        stroke.add(new Point(x, y, kind == '~'));
    }

    /** This letter with every point moved. */
    Letter map(DoubleUnaryOperator toX, DoubleUnaryOperator toY) {
        return new Letter(
                width,
                thin,
                strokes.stream()
                        .map(stroke -> stroke.stream()
                                .map(p -> new Point(toX.applyAsDouble(p.x), toY.applyAsDouble(p.y), p.control))
                                .toList())
                        .toList());
    }

    /** The x of each place where a stroke is upright, or else the y of each where one is level. A dot is both. */
    List<Double> stems(boolean upright) {
        List<Double> stems = new ArrayList<>();
        for (List<Point> stroke : strokes) {
            for (int i = stroke.size() == 1 ? 0 : 1; i < stroke.size(); i++) {
                Point from = stroke.get(Math.max(i - 1, 0));
                Point to = stroke.get(i);
                if (!(from.control && to.control) && (upright ? from.x == to.x : from.y == to.y)) {
                    stems.add(upright ? to.x : to.y);
                }
            }
        }
        return stems;
    }

    boolean isTall() {
        return strokes.stream().flatMap(List::stream).anyMatch(point -> point.y > SMALL_HEIGHT + 1);
    }
}
