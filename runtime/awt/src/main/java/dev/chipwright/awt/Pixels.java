package dev.chipwright.awt;

import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;

/** Reads any kind of image as rows of {@code 0xAARRGGBB}. */
final class Pixels {
    private static final int OPAQUE = 0xFF00_0000;

    private Pixels() {}

    /** Fills {@code row} from the pixel ({@code x}, {@code y}) on. */
    static void read(BufferedImage image, int x, int y, int[] row) {
        // The first three kinds are those of most files and drawings, and getRGB would convert them pixel by pixel.
        switch (image.getType()) {
            case BufferedImage.TYPE_INT_ARGB -> image.getRaster().getDataElements(x, y, row.length, 1, row);
            case BufferedImage.TYPE_INT_RGB -> {
                image.getRaster().getDataElements(x, y, row.length, 1, row);
                for (int i = 0; i < row.length; i++) {
                    row[i] |= OPAQUE;
                }
            }
            case BufferedImage.TYPE_3BYTE_BGR -> {
                byte[] rgb = (byte[]) image.getRaster().getDataElements(x, y, row.length, 1, null);
                for (int i = 0, at = 0; i < row.length; i++, at += 3) {
                    row[i] = OPAQUE | (rgb[at] & 0xFF) << 16 | (rgb[at + 1] & 0xFF) << 8 | (rgb[at + 2] & 0xFF);
                }
            }
            default -> {
                if (image.getColorModel().getColorSpace().getType() == ColorSpace.TYPE_GRAY) {
                    readGray(image, x, y, row);
                } else {
                    image.getRGB(x, y, row.length, 1, row, 0, row.length);
                }
            }
        }
    }

    // getRGB takes gray samples for linear light and brightens them: 128 would come back as 188.
    private static void readGray(BufferedImage image, int x, int y, int[] row) {
        ColorModel model = image.getColorModel();
        float[] components = new float[model.getNumComponents()];
        Object pixel = image.getRaster().getDataElements(x, y, null);
        for (int i = 0; i < row.length; i++) {
            model.getNormalizedComponents(image.getRaster().getDataElements(x + i, y, pixel), components, 0);
            row[i] = toByte(model.hasAlpha() ? components[1] : 1) << 24 | toByte(components[0]) * 0x01_01_01;
        }
    }

    private static int toByte(float part) {
        return Math.max(0, Math.min(255, Math.round(part * 255)));
    }

    /** The colour of a pixel that lies on an opaque one. */
    static int over(int argb, int beneath) {
        int alpha = argb >>> 24;
        if (alpha == 255) {
            return argb;
        }
        int rgb = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            rgb |= ((((argb >> shift) & 0xFF) * alpha + ((beneath >> shift) & 0xFF) * (255 - alpha) + 127) / 255)
                    << shift;
        }
        return rgb;
    }
}
