package dev.chipwright.preview;

import static java.util.Map.entry;

import java.awt.event.KeyAdapter;
import java.awt.event.KeyEvent;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;

/** Carries key presses from Swing's thread to the program's. */
final class Keys extends KeyAdapter {
    /** A program that never asks for keys loses the oldest. */
    private static final int MOST_WAITING = 1024;

    private static final Map<Integer, String> NAMES = Map.ofEntries(
            entry(KeyEvent.VK_UP, "UP"),
            entry(KeyEvent.VK_KP_UP, "UP"),
            entry(KeyEvent.VK_DOWN, "DOWN"),
            entry(KeyEvent.VK_KP_DOWN, "DOWN"),
            entry(KeyEvent.VK_LEFT, "LEFT"),
            entry(KeyEvent.VK_KP_LEFT, "LEFT"),
            entry(KeyEvent.VK_RIGHT, "RIGHT"),
            entry(KeyEvent.VK_KP_RIGHT, "RIGHT"),
            entry(KeyEvent.VK_ENTER, "ENTER"),
            entry(KeyEvent.VK_ESCAPE, "ESCAPE"),
            entry(KeyEvent.VK_SPACE, "SPACE"),
            entry(KeyEvent.VK_TAB, "TAB"),
            entry(KeyEvent.VK_BACK_SPACE, "BACKSPACE"),
            entry(KeyEvent.VK_DELETE, "DELETE"),
            entry(KeyEvent.VK_HOME, "HOME"),
            entry(KeyEvent.VK_END, "END"),
            entry(KeyEvent.VK_PAGE_UP, "PAGE_UP"),
            entry(KeyEvent.VK_PAGE_DOWN, "PAGE_DOWN"));

    private final Deque<String> waiting = new ArrayDeque<>();
    private boolean closed;

    @Override
    public void keyPressed(KeyEvent event) {
        String name = NAMES.get(event.getKeyCode());
        if (name != null) {
            add(name);
        }
    }

    @Override
    public void keyTyped(KeyEvent event) {
        char typed = event.getKeyChar();
        if (typed != ' ' && !Character.isISOControl(typed)) {
            add(String.valueOf(typed));
        }
    }

    private synchronized void add(String key) {
        if (waiting.size() == MOST_WAITING) {
            waiting.removeFirst();
        }
        waiting.addLast(key);
        notifyAll();
    }

    synchronized Optional<String> next(Duration timeout) throws InterruptedException {
        long start = System.nanoTime();
        long nanos = Math.max(0, TimeUnit.NANOSECONDS.convert(timeout));
        for (long left = nanos; waiting.isEmpty() && !closed && left > 0; left = nanos - (System.nanoTime() - start)) {
            TimeUnit.NANOSECONDS.timedWait(this, left);
        }
        return Optional.ofNullable(waiting.pollFirst());
    }

    synchronized void close() {
        closed = true;
        notifyAll();
    }
}
