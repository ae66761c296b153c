package dev.chipwright.model.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;

/** Decodes a stream. A byte that is not UTF-8 is read as Windows-1252; other encodings must be sound. */
final class DecodingReader extends Reader {
    private static final int BUFFER = 1 << 14;

    private final InputStream in;
    private final CharsetDecoder decoder;
    private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER).flip();
    private final CharBuffer chars = CharBuffer.allocate(BUFFER).flip();
    private long received;
    private boolean ended;

    DecodingReader(InputStream in, Charset charset) {
        this.in = in;
        this.decoder = charset.newDecoder();
    }

    @Override
    public int read(char[] target, int offset, int length) throws IOException {
        while (!chars.hasRemaining()) {
            if (ended && !bytes.hasRemaining()) {
                return -1;
            }
            decodeMore();
        }
        int count = Math.min(length, chars.remaining());
        chars.get(target, offset, count);
        return count;
    }

    private void decodeMore() throws IOException {
        bytes.compact();
        int count = ended ? -1 : in.read(bytes.array(), bytes.position(), bytes.remaining());
        ended = count < 0;
        received += Math.max(count, 0);
        bytes.position(bytes.position() + Math.max(count, 0)).flip();
        chars.clear();
        // No byte gives more than one char, so the chars always fit.
        while (decoder.decode(bytes, chars, ended).isError()) {
            if (!decoder.charset().equals(StandardCharsets.UTF_8)) {
                String reason = "the file starts as " + decoder.charset() + " but is not that after "
                        + (received - bytes.remaining()) + " bytes; save it as UTF-8";
                throw new BadTextException("", reason, false);
            }
            chars.put(Legacy.UPPER_HALF.charAt(bytes.get() & 0x7F));
        }
        chars.flip();
    }

    @Override
    public void close() throws IOException {
        in.close();
    }

    /** Loaded only when a file needs it. */
    private static final class Legacy {
        static final String UPPER_HALF = upperHalf();

        private static String upperHalf() {
            byte[] codes = new byte[0x80];
            for (int i = 0; i < codes.length; i++) {
                codes[i] = (byte) (0x80 + i);
            }
            return new String(codes, Charset.forName("windows-1252"));
        }
    }
}
