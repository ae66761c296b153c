package dev.chipwright.awt;

import dev.chipwright.runtime.graphics.Framebuffer;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.Consumer;

/**
 * Moves pictures between AWT and a framebuffer. A picture keeps its look on any glass, so level 0 is white on an LCD and
 * black on glass that emits light. The framebuffer's rotation and clip apply.
 */
public final class Images {
    private Images() {}

    /** Draws an image of any type, unscaled, with its top left at a dot. What is transparent becomes level 0. */
    public static void draw(BufferedImage image, Framebuffer frame, int x, int y, Dither dither) {
        transfer(image, frame, x, y, dither, false);
    }

    /** Draws an image over what is there, which shows through wherever the image is transparent. */
    public static void overlay(BufferedImage image, Framebuffer frame, int x, int y, Dither dither) {
        transfer(image, frame, x, y, dither, true);
    }

    private static void transfer(BufferedImage image, Framebuffer frame, int x, int y, Dither dither, boolean over) {
        Objects.requireNonNull(dither, "dither");
        int left = Math.max(x, 0);
        int top = Math.max(y, 0);
        int right = (int) Math.min((long) x + image.getWidth(), frame.width());
        int bottom = (int) Math.min((long) y + image.getHeight(), frame.height());
        if (left >= right) {
            return;
        }
        int[] row = new int[right - left];
        int clear = frame.rgbOf(0);
        boolean opaque = !image.getColorModel().hasAlpha();
        Quantizer quantizer = new Quantizer(dither, frame, row.length);
        for (int line = top; line < bottom; line++) {
            Pixels.read(image, left - x, line - y, row);
            for (int i = 0; !opaque && i < row.length; i++) {
                row[i] = Pixels.over(row[i], over ? frame.rgbOf(frame.level(left + i, line)) : clear);
            }
            if (dither != Dither.NONE) {
                quantizer.quantize(row, left, line);
            }
            frame.blitRgb(left, line, row.length, 1, row);
        }
    }

    /**
     * Paints over what the framebuffer holds. The graphics start with black on white for an LCD, and with white on black
     * for glass that emits light. They end with the call.
     */
    public static void paint(Framebuffer frame, Dither dither, Consumer<? super Graphics2D> painter) {
        BufferedImage image = toImage(frame);
        Graphics2D graphics = image.createGraphics();
        try {
            graphics.setColor(new Color(frame.rgbOf(frame.maxLevel())));
            graphics.setBackground(new Color(frame.rgbOf(0)));
            painter.accept(graphics);
        } finally {
            graphics.dispose();
        }
        draw(image, frame, 0, 0, dither);
    }

    /** A copy of the framebuffer, in its colours or in evenly spaced grays. */
    public static BufferedImage toImage(Framebuffer frame) {
        BufferedImage image = new BufferedImage(frame.width(), frame.height(), BufferedImage.TYPE_INT_RGB);
        int[] row = new int[frame.width()];
        for (int y = 0; y < frame.height(); y++) {
            for (int x = 0; x < row.length; x++) {
                row[x] = frame.rgbOf(frame.level(x, y));
            }
            image.getRaster().setDataElements(0, y, row.length, 1, row);
        }
        return image;
    }

    /** The image itself if it fits; otherwise the largest copy of the same proportions that does. */
    public static BufferedImage shrinkToFit(BufferedImage image, int width, int height) {
        if (width < 1 || height < 1) {
            throw new IllegalArgumentException("No image fits " + width + " x " + height + " dots.");
        }
        double scale = Math.min((double) width / image.getWidth(), (double) height / image.getHeight());
        if (scale >= 1) {
            return image;
        }
        BufferedImage small = new BufferedImage(
                (int) Math.max(1, Math.round(image.getWidth() * scale)),
                (int) Math.max(1, Math.round(image.getHeight() * scale)),
                image.getColorModel().hasAlpha() ? BufferedImage.TYPE_INT_ARGB : BufferedImage.TYPE_INT_RGB);
        average(image, small);
        return small;
    }

    // Every pixel counts towards one dot, so thin lines fade instead of vanishing as they do with interpolation.
    private static void average(BufferedImage large, BufferedImage small) {
        int[] row = new int[large.getWidth()];
        int line = 0;
        for (int y = 0; y < small.getHeight(); y++) {
            Mean[] means = new Mean[small.getWidth()];
            Arrays.setAll(means, x -> new Mean());
            for (; (long) line * small.getHeight() < (y + 1L) * large.getHeight(); line++) {
                Pixels.read(large, 0, line, row);
                for (int i = 0; i < row.length; i++) {
                    means[(int) ((long) i * means.length / row.length)].add(row[i]);
                }
            }
            for (int x = 0; x < means.length; x++) {
                small.setRGB(x, y, means[x].argb());
            }
        }
    }

    /** Colours count by their alpha, so that the colour of a transparent pixel leaves no fringe. */
    private static final class Mean {
        private long count;
        private long alpha;
        private long red;
        private long green;
        private long blue;

        void add(int argb) {
            long weight = Integer.toUnsignedLong(argb) >> 24;
            count++;
            alpha += weight;
            red += weight * ((argb >> 16) & 0xFF);
            green += weight * ((argb >> 8) & 0xFF);
            blue += weight * (argb & 0xFF);
        }

        int argb() {
            return mean(alpha, count) << 24 | mean(red, alpha) << 16 | mean(green, alpha) << 8 | mean(blue, alpha);
        }

        private static int mean(long sum, long weight) {
            return weight == 0 ? 0 : (int) ((sum + weight / 2) / weight);
        }
    }
}
