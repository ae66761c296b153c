package dev.chipwright.runtime.graphics;

/** The dots as drawing sees them: turned and clipped. It takes longs, so that sums of two ints cannot overflow. */
final class Canvas {
    final Dots dots;
    final Palette palette;
    Rotation rotation = Rotation.NONE;
    int width;
    int height;

    // The clip, in turned coordinates; right and bottom are exclusive.
    int left;
    int top;
    int right;
    int bottom;

    Canvas(int width, int height, Palette palette) {
        this.dots = palette.isColour() ? new ColourRows(width, height) : new Planes(width, height, palette.bits());
        this.palette = palette;
        rotate(Rotation.NONE);
    }

    void rotate(Rotation to) {
        boolean sideways = to == Rotation.CLOCKWISE_90 || to == Rotation.CLOCKWISE_270;
        rotation = to;
        width = sideways ? dots.height : dots.width;
        height = sideways ? dots.width : dots.height;
        clip(0, 0, width, height);
    }

    void clip(long x, long y, long w, long h) {
        left = clamp(x, 0, width);
        top = clamp(y, 0, height);
        right = clamp(x + w, left, width);
        bottom = clamp(y + h, top, height);
    }

    /** Draws with the clip narrowed to a rectangle. */
    void within(long x, long y, long w, long h, Runnable drawing) {
        Box before = new Box(left, top, right - left, bottom - top);
        left = clamp(x, left, right);
        top = clamp(y, top, bottom);
        right = clamp(x + w, left, right);
        bottom = clamp(y + h, top, bottom);
        try {
            drawing.run();
        } finally {
            clip(before.x(), before.y(), before.width(), before.height());
        }
    }

    boolean inClip(long x, long y) {
        return x >= left && x < right && y >= top && y < bottom;
    }

    /** The level of a dot that lies inside. */
    int get(int x, int y) {
        return dots.get(column(x, y), row(x, y));
    }

    void dot(long x, long y, int level) {
        if (inClip(x, y)) {
            dots.set(column((int) x, (int) y), row((int) x, (int) y), level);
        }
    }

    /** Lays a colour over a part of a dot, from none of it at 0 to all of it at {@link Palette#OPAQUE}. */
    void cover(long x, long y, int rgb, int cover) {
        if (cover == Palette.OPAQUE) {
            dot(x, y, palette.levelOf(rgb));
        } else if (cover != 0 && inClip(x, y)) {
            dot(x, y, palette.blend(get((int) x, (int) y), rgb, cover));
        }
    }

    /** Lays a level over a part of each dot of a square, as {@link #cover} does. */
    void coverSquare(long x, long y, int side, int level, int cover) {
        if (cover == Palette.OPAQUE && side == 1) {
            dot(x, y, level);
        } else if (cover == Palette.OPAQUE) {
            fill(x, y, side, side, level);
        } else if (cover != 0) {
            for (long row = Math.max(y, top); row < Math.min(y + side, bottom); row++) {
                for (long column = Math.max(x, left); column < Math.min(x + side, right); column++) {
                    cover(column, row, palette.rgbOf(level), cover);
                }
            }
        }
    }

    void fill(long x, long y, long w, long h, int level) {
        paint(x, y, w, h, false, level);
    }

    void flip(long x, long y, long w, long h, int bits) {
        paint(x, y, w, h, true, bits);
    }

    private void paint(long x, long y, long w, long h, boolean keep, int level) {
        int x0 = clamp(x, left, right);
        int y0 = clamp(y, top, bottom);
        int x1 = clamp(x + w, left, right) - 1;
        int y1 = clamp(y + h, top, bottom) - 1;
        if (x0 <= x1 && y0 <= y1) {
            dots.paint(
                    Math.min(column(x0, y0), column(x1, y1)),
                    Math.min(row(x0, y0), row(x1, y1)),
                    Math.max(column(x0, y0), column(x1, y1)) + 1,
                    Math.max(row(x0, y0), row(x1, y1)) + 1,
                    keep,
                    level);
        }
    }

    /** Where a rectangle that lies inside is stored. */
    Box unrotated(int x, int y, int w, int h) {
        int column = column(x + w - 1, y + h - 1);
        int row = row(x + w - 1, y + h - 1);
        return new Box(
                Math.min(column(x, y), column),
                Math.min(row(x, y), row),
                Math.abs(column(x, y) - column) + 1,
                Math.abs(row(x, y) - row) + 1);
    }

    int column(int x, int y) {
        if (rotation == Rotation.NONE) {
            return x;
        }
        if (rotation == Rotation.CLOCKWISE_90) {
            return height - 1 - y;
        }
        return rotation == Rotation.CLOCKWISE_180 ? width - 1 - x : y;
    }

    int row(int x, int y) {
        if (rotation == Rotation.NONE) {
            return y;
        }
        if (rotation == Rotation.CLOCKWISE_90) {
            return x;
        }
        return rotation == Rotation.CLOCKWISE_180 ? height - 1 - y : width - 1 - x;
    }

    int maxLevel() {
        return palette.maxLevel();
    }

    static int clamp(long value, int low, int high) {
        return (int) Math.max(low, Math.min(high, value));
    }
}
