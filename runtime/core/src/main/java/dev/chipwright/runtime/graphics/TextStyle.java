package dev.chipwright.runtime.graphics;

import dev.chipwright.runtime.font.BitmapFont;
import java.util.List;
import java.util.Objects;
import java.util.function.ToIntFunction;

/**
 * How text is drawn and laid out. A style is immutable, and suits any framebuffer.
 *
 * <pre>{@code
 * TextStyle heading = TextStyle.of(BitmapFont.large(16)).withAlign(Align.CENTRE).withEllipsis(true);
 * frame.text(new Box(0, 0, 128, 16), "Weather", heading);
 * }</pre>
 */
public final class TextStyle {
    private static final int MAX_SCALE = 1024;
    private static final int MAX_LINE_GAP = 16_384;

    /** The small built-in font, as {@link #of} gives it. */
    public static final TextStyle PLAIN = of(BitmapFont.small());

    final Lettering lettering;
    final ToIntFunction<Palette> level;
    final Align align;
    final VerticalAlign verticalAlign;
    final boolean wrap;
    final boolean ellipsis;

    private TextStyle(
            Lettering lettering,
            ToIntFunction<Palette> level,
            Align align,
            VerticalAlign verticalAlign,
            boolean wrap,
            boolean ellipsis) {
        this.lettering = lettering;
        this.level = level;
        this.align = Objects.requireNonNull(align, "align");
        this.verticalAlign = Objects.requireNonNull(verticalAlign, "verticalAlign");
        this.wrap = wrap;
        this.ellipsis = ellipsis;
    }

    /** A font in the framebuffer's top level, unscaled, at the top left, and neither wrapped nor cut. */
    public static TextStyle of(BitmapFont font) {
        return new TextStyle(new Lettering(font, 1, 0), Palette::maxLevel, Align.LEFT, VerticalAlign.TOP, false, false);
    }

    /** This style in another font. */
    public TextStyle withFont(BitmapFont font) {
        return with(new Lettering(font, lettering.scale(), lettering.lineGap()));
    }

    /** This style with each dot of the font as a square of 1 to 1,024 dots a side. */
    public TextStyle withScale(int scale) {
        if (scale < 1 || scale > MAX_SCALE) {
            throw new IllegalArgumentException("A style's scale is 1.." + MAX_SCALE + ", not " + scale + ".");
        }
        return with(new Lettering(lettering.font(), scale, lettering.lineGap()));
    }

    /** This style with more dots between lines. A negative gap brings them closer, but never onto one another's top. */
    public TextStyle withLineGap(int dots) {
        if (dots < -MAX_LINE_GAP || dots > MAX_LINE_GAP) {
            throw new IllegalArgumentException("A line gap of " + dots + " is past " + MAX_LINE_GAP + " dots.");
        }
        return with(new Lettering(lettering.font(), lettering.scale(), dots));
    }

    /** This style in a level. Drawing refuses a level that the framebuffer lacks. */
    public TextStyle withLevel(int level) {
        return new TextStyle(lettering, palette -> palette.checked(level), align, verticalAlign, wrap, ellipsis);
    }

    /** This style in a colour given as {@code 0xRRGGBB}, which becomes the nearest level of the framebuffer. */
    public TextStyle withRgb(int rgb) {
        return new TextStyle(lettering, palette -> palette.levelOf(rgb), align, verticalAlign, wrap, ellipsis);
    }

    /** This style with another place from left to right. */
    public TextStyle withAlign(Align align) {
        return withAlign(align, verticalAlign);
    }

    /** This style with another place in both directions. */
    public TextStyle withAlign(Align align, VerticalAlign verticalAlign) {
        return new TextStyle(lettering, level, align, verticalAlign, wrap, ellipsis);
    }

    /** This style, breaking lines between words to fit a box or not. A word that is wider than the box is split. */
    public TextStyle withWrap(boolean wrap) {
        return new TextStyle(lettering, level, align, verticalAlign, wrap, ellipsis);
    }

    /** This style, ending a line with an ellipsis wherever a box cuts text off, or not. */
    public TextStyle withEllipsis(boolean ellipsis) {
        return new TextStyle(lettering, level, align, verticalAlign, wrap, ellipsis);
    }

    private TextStyle with(Lettering other) {
        return new TextStyle(other, level, align, verticalAlign, wrap, ellipsis);
    }

    /** The font. */
    public BitmapFont font() {
        return lettering.font();
    }

    /** The dots from the top of one line to the top of the next. */
    public int lineHeight() {
        return (int) lettering.pitch();
    }

    /** The width of a text's longest line, unwrapped, with the gap after its last character. */
    public int width(CharSequence text) {
        return Math.toIntExact(lettering.widestLine(text));
    }

    /** The height of a box of some width that just holds a text. */
    public int height(CharSequence text, int width) {
        return Math.toIntExact(lettering.height(lines(text, width).size()));
    }

    /** A text's lines as a box of some width shows them, if it is high enough for all. */
    public List<String> lines(CharSequence text, int width) {
        return List.copyOf(new LineBreaker(this, width).lines(text, Integer.MAX_VALUE));
    }
}
