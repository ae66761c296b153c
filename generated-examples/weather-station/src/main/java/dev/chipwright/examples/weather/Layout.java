package dev.chipwright.examples.weather;

import dev.chipwright.runtime.font.BitmapFont;
import dev.chipwright.runtime.graphics.Box;

/**
 * Where each part of the picture goes, and how large it is.
 *
 * @param stroke the thickness of lines
 */
record Layout(
        BitmapFont labels,
        BitmapFont figures,
        int stroke,
        Box heading,
        Box icon,
        Box temperature,
        Box message,
        Box chart) {

    /** A low display has the message beside the chart, and a high one has it above. */
    static Layout of(int width, int height) {
        if (height < 200) {
            return new Layout(
                    BitmapFont.small(),
                    BitmapFont.large(34),
                    1,
                    new Box(0, 0, width, 10),
                    new Box(1, 12, 26, 24),
                    new Box(28, 10, width - 28, 28),
                    new Box(0, 39, width - 42, height - 39),
                    new Box(width - 40, 39, 40, height - 39));
        }
        return new Layout(
                BitmapFont.large(22),
                BitmapFont.large(52),
                3,
                new Box(0, 0, width, 34),
                new Box(8, 48, 66, 62),
                new Box(76, 48, width - 82, 62),
                new Box(10, 124, width - 20, height / 2 - 72),
                new Box(8, height / 2 + 58, width - 16, height / 2 - 66));
    }
}
