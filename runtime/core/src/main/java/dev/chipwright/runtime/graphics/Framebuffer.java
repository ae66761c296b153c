package dev.chipwright.runtime.graphics;

import dev.chipwright.runtime.font.BitmapFont;
import java.util.HexFormat;
import java.util.Objects;

/**
 * A picture of 1, 2, 4 or 16 bits a dot, and the means to draw on it.
 *
 * <p>Level 0 is a dot at rest: white on an LCD, and black on glass that emits light. {@link #maxLevel()} is its
 * opposite, in which a method without a level draws. A level outside that range is an {@link IllegalArgumentException}.
 * {@link #levelOf} gives the level for a colour on any glass.
 *
 * <p>The origin is at the top left. Any coordinates may be
 * given: what falls outside the clip is left out, and a shape of negative size is empty. Not thread-safe.
 */
public final class Framebuffer {
    /** The width of a character of the small built-in font, with the gap to the next. */
    public static final int CHAR_WIDTH = 6;

    /** The height of a line of the small built-in font. */
    public static final int LINE_HEIGHT = 8;

    private static final int MAX_SIDE = 16_384;

    final Canvas canvas;

    /** A clear picture, at most 16,384 dots a side: for an LCD at 1, 2 or 4 bits a pixel, and in colour at 16. */
    public Framebuffer(int width, int height, int bitsPerPixel) {
        this(width, height, bitsPerPixel, bitsPerPixel == ColourRows.BITS);
    }

    /** A clear picture for glass that emits light, such as an OLED: level 0 is black, and the top level is bright. */
    public static Framebuffer emitting(int width, int height, int bitsPerPixel) {
        return new Framebuffer(width, height, bitsPerPixel, true);
    }

    private Framebuffer(int width, int height, int bitsPerPixel, boolean emitsLight) {
        if (width < 1 || height < 1 || width > MAX_SIDE || height > MAX_SIDE) {
            throw new IllegalArgumentException(
                    "A framebuffer's sides are 1.." + MAX_SIDE + " dots, not " + width + " x " + height + ".");
        }
        if (bitsPerPixel != 1 && bitsPerPixel != 2 && bitsPerPixel != 4 && bitsPerPixel != ColourRows.BITS) {
            throw new IllegalArgumentException(
                    "A framebuffer has 1, 2, 4 or 16 bits a pixel, not " + bitsPerPixel + ".");
        }
        this.canvas = new Canvas(width, height, new Palette(bitsPerPixel, emitsLight));
    }

    /** The width under the current rotation. */
    public int width() {
        return canvas.width;
    }

    /** The height under the current rotation. */
    public int height() {
        return canvas.height;
    }

    /** The whole picture under the current rotation. */
    public Box bounds() {
        return new Box(0, 0, canvas.width, canvas.height);
    }

    /** The bits of a dot: 1, 2, 4 or 16. */
    public int bitsPerPixel() {
        return canvas.dots.bits;
    }

    /** The level furthest from clear: 1, 3, 15, or 65,535 for white in colour. */
    public int maxLevel() {
        return canvas.maxLevel();
    }

    /** Whether level 0 is black, as on an OLED and in colour, and not white, as on an LCD. */
    public boolean emitsLight() {
        return canvas.palette.emitsLight();
    }

    /** Whether the picture has 16 bits a pixel, so that a level is an RGB565 value. */
    public boolean isColour() {
        return canvas.palette.isColour();
    }

    /** The level that looks most like a colour given as {@code 0xRRGGBB}. Any higher bits are ignored. */
    public int levelOf(int rgb) {
        return canvas.palette.levelOf(rgb);
    }

    /** What a level looks like, as {@code 0xRRGGBB}. Gray levels are evenly spaced between black and white. */
    public int rgbOf(int level) {
        return canvas.palette.rgbOf(checked(level));
    }

    /** How far the coordinates are turned. */
    public Rotation rotation() {
        return canvas.rotation;
    }

    /** Turns the coordinates of all later calls, and removes the clip. What is drawn stays where it is on the glass. */
    public void rotation(Rotation rotation) {
        canvas.rotate(Objects.requireNonNull(rotation, "rotation"));
    }

    /** Limits all drawing, clearing and shifting to a rectangle, in place of any earlier clip. */
    public void clip(int x, int y, int width, int height) {
        canvas.clip(x, y, width, height);
    }

    /** Lets drawing reach the whole picture again. */
    public void removeClip() {
        canvas.clip(0, 0, canvas.width, canvas.height);
    }

    /** The level of a dot, whatever the clip; 0 outside the picture. */
    public int level(int x, int y) {
        return x >= 0 && x < canvas.width && y >= 0 && y < canvas.height ? canvas.get(x, y) : 0;
    }

    /** Sets every dot inside the clip to level 0. */
    public void clear() {
        fill(0);
    }

    /** Sets every dot inside the clip to a level. */
    public void fill(int level) {
        fillRect(0, 0, canvas.width, canvas.height, level);
    }

    /** A pen for more shapes and for thick lines. It starts one dot thick, in the top level. */
    public Pen pen() {
        return new Pen(canvas, maxLevel(), 1);
    }

    /** One dot. */
    public void dot(int x, int y) {
        dot(x, y, maxLevel());
    }

    /** One dot in a level; 0 clears it. */
    public void dot(int x, int y, int level) {
        canvas.dot(x, y, checked(level));
    }

    /** A line with both of its ends. */
    public void line(int x0, int y0, int x1, int y1) {
        line(x0, y0, x1, y1, maxLevel());
    }

    /** A line in a level. */
    public void line(int x0, int y0, int x1, int y1, int level) {
        Lines.line(canvas, x0, y0, x1, y1, checked(level));
    }

    /** The outermost dots of what {@link #fillRect(int, int, int, int)} fills. */
    public void rect(int x, int y, int width, int height) {
        rect(x, y, width, height, maxLevel());
    }

    /** A rectangle's outline in a level. */
    public void rect(int x, int y, int width, int height, int level) {
        checked(level);
        if (width > 0 && height > 0) {
            canvas.fill(x, y, width, 1, level);
            canvas.fill(x, y + (height - 1L), width, 1, level);
            canvas.fill(x, y, 1, height, level);
            canvas.fill(x + (width - 1L), y, 1, height, level);
        }
    }

    /** A solid rectangle with its top left at a dot. */
    public void fillRect(int x, int y, int width, int height) {
        fillRect(x, y, width, height, maxLevel());
    }

    /** A solid rectangle in a level. */
    public void fillRect(int x, int y, int width, int height, int level) {
        canvas.fill(x, y, width, height, checked(level));
    }

    /** Swaps light and dark in a rectangle, as for a selected menu item. */
    public void invertRect(int x, int y, int width, int height) {
        canvas.flip(x, y, width, height, maxLevel());
    }

    /** A circle around a dot, {@code 2 * radius + 1} dots across. */
    public void circle(int x, int y, int radius) {
        circle(x, y, radius, maxLevel());
    }

    /** A circle's outline in a level. */
    public void circle(int x, int y, int radius, int level) {
        pen().withLevel(level).circle(x, y, radius);
    }

    /** A circle and all that it encloses. */
    public void fillCircle(int x, int y, int radius) {
        fillCircle(x, y, radius, maxLevel());
    }

    /** A solid circle in a level. */
    public void fillCircle(int x, int y, int radius, int level) {
        pen().withLevel(level).fillCircle(x, y, radius);
    }

    /**
     * Text in {@link BitmapFont#small()} with its top left at a dot, over what is there. A line break returns to
     * {@code x}. A character that the font lacks shows as a box.
     */
    public void text(int x, int y, CharSequence text) {
        text(x, y, text, maxLevel(), 1);
    }

    /** Text in a level. For larger text, give a {@link TextStyle}. */
    public void text(int x, int y, CharSequence text, int level) {
        text(x, y, text, level, 1);
    }

    /** Text in which each dot of the font is a square of {@code scale} dots a side. */
    public void text(int x, int y, CharSequence text, int level, int scale) {
        if (scale < 1) {
            throw new IllegalArgumentException("A text's scale is at least 1, not " + scale + ".");
        }
        new Lettering(BitmapFont.small(), scale, 0).draw(canvas, x, y, Lettering.composed(text), checked(level));
    }

    /** Text that a style aligns to a dot. It is neither wrapped nor cut. */
    public void text(int x, int y, CharSequence text, TextStyle style) {
        Texts.atPoint(canvas, x, y, text, style);
    }

    /**
     * Text that a style aligns, wraps and cuts in a box. Lines after the first are left out unless they fit whole.
     * Nothing is drawn outside the box, except for descenders under {@link VerticalAlign#BASELINE}.
     */
    public void text(Box box, CharSequence text, TextStyle style) {
        Texts.inBox(canvas, box, text, style);
    }

    /** The width of a text's longest line at scale 1, with the gap after its last character. */
    public static int textWidth(CharSequence text) {
        return TextStyle.PLAIN.width(text);
    }

    /**
     * Copies a picture to here, with its top left at a dot. Gray levels are scaled to this picture's depth, so that what
     * was drawn stands out from level 0 on any glass. Colours become the nearest level.
     */
    public void blit(int x, int y, Framebuffer source) {
        blit(x, y, source, 0, 0, source.width(), source.height());
    }

    /** Copies a rectangle of a picture, which may be this one. */
    public void blit(int x, int y, Framebuffer source, int sourceX, int sourceY, int width, int height) {
        Blits.copy(source.canvas, sourceX, sourceY, width, height, canvas, x, y, false);
    }

    /** Copies a picture but for its clear dots, as for a sprite. */
    public void overlay(int x, int y, Framebuffer source) {
        Blits.copy(source.canvas, 0, 0, source.width(), source.height(), canvas, x, y, true);
    }

    /** Copies a picture given as rows of {@code 0xRRGGBB} from the top. Each pixel becomes the nearest level. */
    public void blitRgb(int x, int y, int width, int height, int[] pixels) {
        Blits.pixels(canvas, x, y, width, height, pixels, false);
    }

    /** Draws rows of {@code 0xAARRGGBB} over what is there. An alpha of 0 is transparent, and 255 is opaque. */
    public void overlayArgb(int x, int y, int width, int height, int[] pixels) {
        Blits.pixels(canvas, x, y, width, height, pixels, true);
    }

    /** Moves what is inside the clip to the right and down (negative: left and up), and clears what that uncovers. */
    public void shift(int dx, int dy) {
        Blits.shift(canvas, dx, dy);
    }

    /** The number of bytes that {@link #copyTo} and {@link #copyFrom} move. */
    public int byteCount() {
        return canvas.dots.bytes.length;
    }

    /**
     * Copies the whole picture, unrotated, to the start of an array. There is a plane for each bit of the level, the
     * highest first, of pages of eight rows. The byte at {@code (plane * pages + page) * width + x} is one column of a
     * page, with D0 on top; bits below the last row are 0. A colour picture instead has rows from the top,
     * with two bytes for each dot, the high byte first.
     */
    public void copyTo(byte[] target) {
        System.arraycopy(canvas.dots.bytes, 0, checked(target), 0, byteCount());
    }

    /** Replaces the whole picture, whatever the clip, with bytes laid out as by {@link #copyTo}. */
    public void copyFrom(byte[] source) {
        canvas.dots.load(checked(source));
    }

    private byte[] checked(byte[] bytes) {
        if (bytes.length < byteCount()) {
            throw new IllegalArgumentException(
                    "The picture takes " + byteCount() + " bytes, but the array has " + bytes.length + ".");
        }
        return bytes;
    }

    private int checked(int level) {
        return canvas.palette.checked(level);
    }

    /** The picture under the current rotation: a line for each row, and a hex digit for each dot's level (four in colour). */
    @Override
    public String toString() {
        StringBuilder text = new StringBuilder();
        for (int y = 0; y < canvas.height; y++) {
            for (int x = 0; x < canvas.width; x++) {
                text.append(HexFormat.of().toHexDigits(canvas.get(x, y), isColour() ? 4 : 1));
            }
            text.append('\n');
        }
        return text.toString();
    }
}
