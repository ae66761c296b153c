package dev.chipwright.preview;

import dev.chipwright.simulator.Screen;
import java.awt.AWTError;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.GraphicsEnvironment;
import java.awt.HeadlessException;
import java.awt.Rectangle;
import java.awt.event.KeyListener;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.awt.image.BufferedImage;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import javax.swing.JComponent;
import javax.swing.JFrame;
import javax.swing.SwingUtilities;
import javax.swing.WindowConstants;

/** The Swing window. Its methods may be called from any thread. */
final class GlassWindow {
    private static final Dimension USUAL_ROOM = new Dimension(840, 700);
    private static final Color SURROUND = new Color(0x2B2D30);

    private final JFrame frame;
    private final Glass glass;

    private GlassWindow(String title, Screen first, KeyListener keys, Runnable onClosing) {
        frame = new JFrame(title);
        glass = new Glass(first);
        Rectangle desktop = GraphicsEnvironment.getLocalGraphicsEnvironment().getMaximumWindowBounds();
        BufferedImage usual = GlassLook.paint(
                first,
                GlassLook.scaleToFit(
                        first, Math.min(USUAL_ROOM.width, desktop.width), Math.min(USUAL_ROOM.height, desktop.height)));
        glass.setPreferredSize(new Dimension(usual.getWidth(), usual.getHeight()));
        frame.setContentPane(glass);
        glass.setFocusable(true);
        glass.setFocusTraversalKeysEnabled(false);
        glass.addKeyListener(keys);
        frame.setDefaultCloseOperation(WindowConstants.DO_NOTHING_ON_CLOSE);
        frame.addWindowListener(new WindowAdapter() {
            // Where there is no window manager, as on a virtual screen, nobody else hands over the keyboard.
            @Override
            public void windowOpened(WindowEvent event) {
                glass.requestFocus();
            }

            @Override
            public void windowClosing(WindowEvent event) {
                onClosing.run();
            }
        });
        frame.pack();
        frame.setLocationByPlatform(true);
        frame.setVisible(true);
    }

    static GlassWindow open(String title, Screen first, KeyListener keys, Runnable onClosing) {
        try {
            if (GraphicsEnvironment.isHeadless()) {
                throw new HeadlessException();
            }
            return SwingUtilities.isEventDispatchThread()
                    ? new GlassWindow(title, first, keys, onClosing)
                    : CompletableFuture.supplyAsync(
                                    () -> new GlassWindow(title, first, keys, onClosing), SwingUtilities::invokeLater)
                            .join();
        } catch (HeadlessException | CompletionException | AWTError | LinkageError e) {
            throw new IllegalStateException(
                    "There is no desktop to open a window on, or this Java cannot use it. To see the glass in the "
                            + "terminal, drive a SimulatedChip and print chip.screen().toText().",
                    e);
        }
    }

    void show(Screen screen) {
        glass.screen = screen;
        glass.repaint();
    }

    void close() {
        SwingUtilities.invokeLater(frame::dispose);
    }

    /** The glass at the largest whole scale that fits, so that every dot is equally large. */
    @SuppressWarnings("serial") // It is never serialised.
    private static final class Glass extends JComponent {
        volatile Screen screen;

        Glass(Screen first) {
            screen = first;
            setOpaque(true);
        }

        @Override
        protected void paintComponent(Graphics graphics) {
            Screen shown = screen;
            BufferedImage image = GlassLook.paint(shown, GlassLook.scaleToFit(shown, getWidth(), getHeight()));
            graphics.setColor(SURROUND);
            graphics.fillRect(0, 0, getWidth(), getHeight());
            graphics.drawImage(image, (getWidth() - image.getWidth()) / 2, (getHeight() - image.getHeight()) / 2, null);
        }
    }
}
