package dev.chipwright.examples.weather;

import static dev.chipwright.runtime.graphics.Align.LEFT;
import static dev.chipwright.runtime.graphics.Align.RIGHT;
import static dev.chipwright.runtime.graphics.VerticalAlign.MIDDLE;

import dev.chipwright.runtime.graphics.Box;
import dev.chipwright.runtime.graphics.Framebuffer;
import dev.chipwright.runtime.graphics.Pen;
import dev.chipwright.runtime.graphics.TextStyle;
import java.util.Collections;
import java.util.List;

/** The picture. It knows no chip and no bus, and draws each frame anew: a flush finds out what changed. */
final class WeatherStation {
    private static final int SKY = 0x5AB4FF;
    private static final int SUN = 0xFFC832;
    private static final int CLOUD = 0xD2DCE6;

    private final Framebuffer frame;
    private final Layout layout;
    private final TextStyle label;
    private final Menu menu = new Menu();

    WeatherStation(Framebuffer frame) {
        this.frame = frame;
        this.layout = Layout.of(frame.width(), frame.height());
        this.label = TextStyle.of(layout.labels()).withEllipsis(true);
    }

    void press(String key) {
        menu.press(key);
    }

    void draw(Weather weather) {
        frame.clear();
        drawBar(layout.heading(), menu.language().place(), weather.humidity() + " %", true);
        if (menu.isOpen()) {
            drawMenu();
            return;
        }
        drawIcon(layout.icon());
        TextStyle figures = TextStyle.of(layout.figures()).withAlign(RIGHT, MIDDLE);
        frame.text(layout.temperature(), menu.temperature(weather.latest()), figures);
        frame.text(layout.message(), menu.language().message(), label.withWrap(true));
        drawChart(layout.chart(), weather.celsius());
    }

    private void drawMenu() {
        int height = layout.heading().height() * 3 / 2;
        List<Menu.Item> items = menu.items();
        for (int i = 0; i < items.size(); i++) {
            Box row = new Box(2, layout.icon().y() + 2 + i * (height + 1), frame.width() - 4, height);
            drawBar(row, items.get(i).label(), items.get(i).value(), i == menu.selected());
        }
    }

    private void drawBar(Box box, String left, String right, boolean filled) {
        if (filled) {
            pen(SKY).fillRoundRect(box.x(), box.y(), box.width(), box.height(), 3 * layout.stroke());
        }
        int margin = 3 * layout.stroke();
        Box inside = new Box(box.x() + margin, box.y(), box.width() - 2 * margin, box.height());
        TextStyle style = filled ? label.withLevel(0) : label;
        frame.text(inside, left, style.withAlign(LEFT, MIDDLE));
        frame.text(inside, right, style.withAlign(RIGHT, MIDDLE));
    }

    /** The sun behind a cloud. */
    private void drawIcon(Box box) {
        int r = box.height() / 5;
        int x = box.x() + 2 * r + r / 4;
        int y = box.y() + 2 * r + r / 4;
        pen(SUN).fillCircle(x, y, r);
        for (int degrees = 0; degrees < 360; degrees += 45) {
            double dx = r * Math.cos(Math.toRadians(degrees));
            double dy = r * Math.sin(Math.toRadians(degrees));
            pen(SUN).line(along(x, 1.6 * dx), along(y, 1.6 * dy), along(x, 2.1 * dx), along(y, 2.1 * dy));
        }
        drawCloud(frame.pen().withLevel(0), box, r, layout.stroke());
        drawCloud(pen(CLOUD), box, r, 0);
    }

    private static void drawCloud(Pen pen, Box box, int r, int halo) {
        int left = box.right() - 9 * r / 2;
        int top = box.bottom() - 2 * r;
        pen.fillRoundRect(left - halo, top - halo, 9 * r / 2 + 2 * halo, 2 * r + 2 * halo, r + halo);
        pen.fillCircle(left + 5 * r / 2, top, 5 * r / 4 + halo);
    }

    private static int along(int from, double distance) {
        return from + (int) Math.rint(distance);
    }

    private void drawChart(Box box, List<Double> values) {
        pen(SKY).withThickness(1).roundRect(box.x(), box.y(), box.width(), box.height(), 3 * layout.stroke());
        Box plot = box.inset(3 * layout.stroke());
        double low = Collections.min(values);
        double range = Math.max(1, Collections.max(values) - low);
        int[] points = new int[2 * values.size()];
        for (int i = 0; i < values.size(); i++) {
            points[2 * i] = plot.x() + i * (plot.width() - 1) / Math.max(1, values.size() - 1);
            points[2 * i + 1] = along(plot.bottom() - 1, (low - values.get(i)) / range * (plot.height() - 1));
        }
        pen(SUN).polyline(points);
    }

    /** A light colour would vanish on a white LCD, so glass without colour draws everything in its top level. */
    private Pen pen(int rgb) {
        Pen pen = frame.pen().withThickness(layout.stroke());
        return frame.isColour() ? pen.withRgb(rgb) : pen;
    }
}
