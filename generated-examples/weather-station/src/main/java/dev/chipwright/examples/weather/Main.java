package dev.chipwright.examples.weather;

import dev.chipwright.preview.Preview;
import dev.chipwright.runtime.Display;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Optional;

/** Shows the station in a window, where an hour passes every second. Enter opens the menu, and Escape quits. */
public final class Main {
    private Main() {}

    public static void main(String[] args) throws InterruptedException {
        Optional<Hardware> hardware = Arrays.stream(Hardware.values())
                .filter(candidate -> args.length == 0 || candidate.name().equalsIgnoreCase(args[0]))
                .findFirst();
        if (hardware.isEmpty() || args.length > 2) {
            System.err.println("Usage: java -jar weather-station.jar [dogm128|ssd1306|st7789 [RECORDING.gif]]");
            System.exit(2);
        }
        try (Preview preview = Preview.open(hardware.get().panel());
                Display<?> display = hardware.get().open(preview.spi4())) {
            if (args.length == 2) {
                preview.recordGif(Path.of(args[1]));
            }
            run(display, preview);
        } catch (IllegalStateException | IOException e) {
            System.err.println(e instanceof IOException ? "Cannot write " + e.getMessage() : e.getMessage());
            System.exit(1);
        }
    }

    private static void run(Display<?> display, Preview preview) throws InterruptedException {
        WeatherStation station = new WeatherStation(display.frame());
        int hour = 14;
        String key = "";
        while (preview.isOpen() && !key.equals("ESCAPE")) {
            station.draw(Weather.sample(hour));
            display.flush();
            key = preview.nextKey(Duration.ofSeconds(1)).orElse("");
            if (key.isEmpty()) {
                hour++;
            } else {
                station.press(key);
            }
        }
    }
}
