package dev.chipwright.preview;

import java.awt.image.BufferedImage;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** An animated GIF that loops. Each frame goes to the file at once, so a long recording takes no memory. */
final class GifFile implements Closeable {
    /** Browsers slow down a frame that is shown for less. */
    private static final int MIN_HUNDREDTHS = 2;

    private static final int MAX_HUNDREDTHS = 0xFFFF;

    private final OutputStream file;
    private final ImageOutputStream stream;
    private final ImageWriter writer =
            ImageIO.getImageWritersByFormatName("gif").next();
    private boolean empty = true;

    GifFile(Path path) throws IOException {
        file = Files.newOutputStream(path);
        stream = new MemoryCacheImageOutputStream(file);
        writer.setOutput(stream);
        writer.prepareWriteSequence(null);
    }

    /** The writer gives each frame the 256 colours that suit it best. */
    void add(BufferedImage frame, long hundredths) throws IOException {
        IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(frame), null);
        var root = new IIOMetadataNode(metadata.getNativeMetadataFormatName());
        var control = new IIOMetadataNode("GraphicControlExtension");
        control.setAttribute("disposalMethod", "none");
        control.setAttribute("userInputFlag", "FALSE");
        control.setAttribute("transparentColorFlag", "FALSE");
        control.setAttribute("transparentColorIndex", "0");
        control.setAttribute(
                "delayTime", Long.toString(Math.max(MIN_HUNDREDTHS, Math.min(MAX_HUNDREDTHS, hundredths))));
        root.appendChild(control);
        if (empty) {
            var loop = new IIOMetadataNode("ApplicationExtension");
            loop.setAttribute("applicationID", "NETSCAPE");
            loop.setAttribute("authenticationCode", "2.0");
            loop.setUserObject(new byte[] {1, 0, 0});
            root.appendChild(new IIOMetadataNode("ApplicationExtensions")).appendChild(loop);
        }
        metadata.mergeTree(root.getNodeName(), root);
        writer.writeToSequence(new IIOImage(frame, null, metadata), null);
        stream.flush();
        empty = false;
    }

    @Override
    public void close() throws IOException {
        try (file;
                stream) {
            writer.endWriteSequence();
        } finally {
            writer.dispose();
        }
    }
}
