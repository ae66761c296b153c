package dev.chipwright.desktop;

import dev.chipwright.chips.st7565p.St7565p;
import dev.chipwright.chips.st7565p.St7565pPanels;
import dev.chipwright.preview.Preview;
import java.awt.Frame;
import java.awt.Robot;
import java.awt.Window;
import java.awt.event.WindowEvent;
import java.nio.file.Path;
import java.time.Duration;

/** A program for {@link PreviewTest}. It prints each key, and after Enter swaps the glass and waits to see that. */
final class KeyEcho {
    private KeyEcho() {}

    public static void main(String[] args) throws Exception {
        try (Preview preview = Preview.open(St7565pPanels.DOGM128);
                St7565p lcd = St7565p.open(preview.spi4(), St7565pPanels.DOGM128)) {
            preview.onClose(() -> System.out.println("closed"));
            preview.recordGif(Path.of(args[0]));
            Window window = Frame.getFrames()[0];
            awaitMiddle(window, "light");
            while (window.getFocusOwner() == null) {
                Thread.sleep(50);
            }
            System.out.println("ready");
            while (preview.isOpen()) {
                String key = preview.nextKey(Duration.ofDays(1)).orElse("");
                if (key.equals("ESCAPE")) {
                    // There is no window manager to send this for a click on the close button.
                    window.dispatchEvent(new WindowEvent(window, WindowEvent.WINDOW_CLOSING));
                } else if (key.equals("ENTER")) {
                    lcd.frame().invertRect(32, 16, 64, 32);
                    lcd.flush();
                    awaitMiddle(window, lcd.frame().level(64, 32) == 1 ? "dark" : "light");
                } else if (!key.isEmpty()) {
                    System.out.println(key);
                }
            }
        }
    }

    private static void awaitMiddle(Window window, String look) throws Exception {
        Robot robot = new Robot();
        int green;
        do {
            Thread.sleep(50);
            green = robot.getPixelColor(window.getX() + window.getWidth() / 2, window.getY() + window.getHeight() / 2)
                    .getGreen();
        } while (!look.equals(green > 150 && green < 220 ? "light" : green < 120 ? "dark" : ""));
        System.out.println(look);
    }
}
