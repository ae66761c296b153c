package dev.chipwright.model.text;

import dev.chipwright.model.Source;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/**
 * The one place where bytes become text. A byte-order mark decides the encoding; without one, UTF-16 is known by its
 * zero bytes, and anything else is UTF-8 in which a malformed byte is taken as Windows-1252.
 */
public final class TextFiles {
    private static final int SNIFFED = 4;

    private TextFiles() {}

    /** Reads a whole file of at most {@code maxBytes}, named as the path was given, with LF line ends. */
    public static Source read(Path file, long maxBytes) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return read(file.toString(), in, maxBytes);
        }
    }

    /**
     * Reads a whole stream and leaves it open.
     *
     * @throws BadTextException if it holds more than {@code maxBytes}, or is broken UTF-16 or UTF-32
     */
    public static Source read(String name, InputStream in, long maxBytes) throws IOException {
        byte[] bytes = in.readNBytes((int) Math.min(maxBytes, Integer.MAX_VALUE - 16) + 1);
        if (bytes.length > maxBytes) {
            throw new BadTextException(name, "the file is larger than the limit of " + size(maxBytes), true);
        }

        StringWriter text = new StringWriter(bytes.length);
        try (Reader reader = open(new ByteArrayInputStream(bytes))) {
            reader.transferTo(text);
        } catch (BadTextException e) {
            throw new BadTextException(name, e.reason(), false);
        }
        return new Source(name, normalize(text.toString()));
    }

    /** Decodes a stream of any length as it is read. Closing the reader closes the stream. */
    public static BufferedReader open(InputStream in) throws IOException {
        byte[] head = in.readNBytes(SNIFFED);
        Charset charset = charsetOf(head);
        PushbackInputStream rest = new PushbackInputStream(in, SNIFFED);
        int mark = markLength(head);
        rest.unread(head, mark, head.length - mark);
        return new BufferedReader(new DecodingReader(rest, charset));
    }

    /** The text with LF line ends and without a byte-order mark. */
    public static String normalize(String text) {
        String bare = text.startsWith("\uFEFF") ? text.substring(1) : text;
        return bare.replace("\r\n", "\n").replace('\r', '\n');
    }

    /** Whether the name ends in {@code .yaml} or {@code .yml}, in any letter case. */
    public static boolean isYaml(Path file) {
        return isYaml(file.toString());
    }

    /** Whether the name ends in {@code .yaml} or {@code .yml}, in any letter case. */
    public static boolean isYaml(String fileName) {
        String name = fileName.toLowerCase(Locale.ROOT);
        return name.endsWith(".yaml") || name.endsWith(".yml");
    }

    private static Charset charsetOf(byte[] head) {
        if (startsWith(head, 0xFF, 0xFE, 0, 0)) {
            return Charset.forName("UTF-32LE");
        }
        if (startsWith(head, 0, 0, 0xFE, 0xFF)) {
            return Charset.forName("UTF-32BE");
        }
        if (startsWith(head, 0xFF, 0xFE) || (head.length > 1 && head[0] != 0 && head[1] == 0)) {
            return StandardCharsets.UTF_16LE;
        }
        if (startsWith(head, 0xFE, 0xFF) || (head.length > 1 && head[0] == 0 && head[1] != 0)) {
            return StandardCharsets.UTF_16BE;
        }
        return StandardCharsets.UTF_8;
    }

    private static int markLength(byte[] head) {
        if (startsWith(head, 0xFF, 0xFE, 0, 0) || startsWith(head, 0, 0, 0xFE, 0xFF)) {
            return 4;
        }
        if (startsWith(head, 0xFF, 0xFE) || startsWith(head, 0xFE, 0xFF)) {
            return 2;
        }
        return startsWith(head, 0xEF, 0xBB, 0xBF) ? 3 : 0;
    }

    private static boolean startsWith(byte[] head, int... prefix) {
        for (int i = 0; i < prefix.length; i++) {
            if (i >= head.length || (head[i] & 0xFF) != prefix[i]) {
                return false;
            }
        }
        return true;
    }

    private static String size(long bytes) {
        return bytes % (1 << 20) == 0 ? (bytes >> 20) + " MB" : bytes + " bytes";
    }
}
