package dev.chipwright.preview;

import dev.chipwright.simulator.Screen;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Writes the screens that the window shows to a GIF. A screen is written when the next comes, and its time is known. */
final class Recorder {
    /** A recording is enlarged as far as fits a square of this many pixels. */
    private static final int ROOM = 560;

    private Screen shown;

    /** When the shown screen came, in hundredths of a second. */
    private long shownSince;

    private @Nullable GifFile gif;
    private @Nullable IOException failure;
    private boolean hasFrames;
    private boolean closed;

    Recorder(Screen first) {
        shown = first;
    }

    synchronized void start(Path file) throws IOException {
        if (closed) {
            throw new IllegalStateException("The window is closed, so there is nothing to record.");
        }
        stop();
        reportFailure();
        gif = new GifFile(file);
        hasFrames = false;
        shownSince = now();
    }

    synchronized void add(Screen screen) {
        if (gif != null && screen.equals(shown) && screen.blankReasons().equals(shown.blankReasons())) {
            return;
        }
        // The empty glass before the first picture would make the loop flicker.
        if (gif != null && (hasFrames || !isEmpty(shown))) {
            writeShown();
        }
        shown = screen;
        shownSince = now();
    }

    synchronized void close() {
        closed = true;
        stop();
    }

    /** Throws what went wrong on the window's thread, once. */
    synchronized void reportFailure() throws IOException {
        IOException unreported = failure;
        failure = null;
        if (unreported != null) {
            throw new IOException("The GIF could not be written: " + unreported.getMessage(), unreported);
        }
    }

    private void stop() {
        // So would the blank glass after the shut-down.
        if (!hasFrames || shown.blankReasons().isEmpty()) {
            writeShown();
        }
        try {
            if (gif != null) {
                gif.close();
            }
        } catch (IOException e) {
            failure = failure == null ? e : failure;
        }
        gif = null;
    }

    private void writeShown() {
        try {
            if (gif != null && failure == null) {
                gif.add(GlassLook.paint(shown, GlassLook.scaleToFit(shown, ROOM, ROOM)), now() - shownSince);
                hasFrames = true;
            }
        } catch (IOException e) {
            failure = e;
        }
    }

    private static boolean isEmpty(Screen screen) {
        return IntStream.range(0, screen.width() * screen.height())
                .allMatch(i -> screen.shade(i % screen.width(), i / screen.width()) == 0);
    }

    private static long now() {
        return TimeUnit.NANOSECONDS.toMillis(System.nanoTime()) / 10;
    }
}
