package dev.chipwright.simulator;

import java.awt.Rectangle;
import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.Optional;
import javax.imageio.IIOException;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;

/**
 * How a screen differs from a PNG file.
 *
 * @param scale the pixels to a dot's side in the file, or 1 if it is no picture of this screen
 * @param differing the dots that differ, row by row
 */
record Comparison(Screen screen, Optional<String> fault, int scale, BitSet differing) {
    private static final int LARGEST_SCALE = 64;
    private static final int RED = 0xFF0000;

    static Comparison of(Screen screen, Path file) throws IOException {
        if (Files.notExists(file)) {
            return unfit(screen, "there is no such golden picture yet");
        }
        ImageReader reader = ImageIO.getImageReadersByFormatName("png").next();
        try (ImageInputStream in =
                new MemoryCacheImageInputStream(new ByteArrayInputStream(Files.readAllBytes(file)))) {
            reader.setInput(in, true, true);
            int width = reader.getWidth(0);
            int height = reader.getHeight(0);
            int scale = width / screen.width();
            if (scale > LARGEST_SCALE || width != scale * screen.width() || height != scale * screen.height()) {
                return unfit(
                        screen,
                        "it has " + width + " x " + height + " pixels, but the screen has " + screen.width() + " x "
                                + screen.height() + " dots");
            }
            return of(screen, reader.read(0), scale);
        } catch (IIOException e) {
            return unfit(screen, "it is no PNG file, or a damaged one");
        } finally {
            reader.dispose();
        }
    }

    private static Comparison unfit(Screen screen, String fault) {
        return new Comparison(screen, Optional.of(fault), 1, new BitSet());
    }

    private static Comparison of(Screen screen, BufferedImage golden, int scale) {
        BitSet differing = new BitSet();
        Rectangle box = new Rectangle(-1, -1);
        for (int y = 0; y < golden.getHeight(); y++) {
            for (int x = 0; x < golden.getWidth(); x++) {
                if (rgb(golden, x, y) != screen.rgb(x / scale, y / scale)) {
                    differing.set(y / scale * screen.width() + x / scale);
                    box.add(new Rectangle(x / scale, y / scale, 1, 1));
                }
            }
        }
        int count = differing.cardinality();
        String fault = count + (count == 1 ? " dot differs" : " dots differ") + ", in the box of " + box.width + " x "
                + box.height + " at (" + box.x + ", " + box.y + ")";
        return new Comparison(screen, count == 0 ? Optional.empty() : Optional.of(fault), scale, differing);
    }

    private static int rgb(BufferedImage image, int x, int y) {
        ColorModel model = image.getColorModel();
        if (model.getColorSpace().getType() != ColorSpace.TYPE_GRAY) {
            return image.getRGB(x, y) & 0xFFFFFF;
        }
        // getRGB would take the sample for linear light, and brighten it.
        return (image.getRaster().getSample(x, y, 0) >> (model.getComponentSize(0) - 8)) * 0x010101;
    }

    /** Writes the screen in pale grays with the differing dots in red, if there are any. */
    boolean writeDifference(Path file) throws IOException {
        if (differing.isEmpty()) {
            return false;
        }
        var image = new BufferedImage(screen.width() * scale, screen.height() * scale, BufferedImage.TYPE_INT_RGB);
        for (int y = 0; y < image.getHeight(); y++) {
            for (int x = 0; x < image.getWidth(); x++) {
                int pale = (255 - (int) Math.round(80 * screen.shade(x / scale, y / scale))) * 0x010101;
                image.setRGB(x, y, differing.get(y / scale * screen.width() + x / scale) ? RED : pale);
            }
        }
        try (OutputStream out = Files.newOutputStream(file)) {
            return ImageIO.write(image, "png", out);
        }
    }
}
