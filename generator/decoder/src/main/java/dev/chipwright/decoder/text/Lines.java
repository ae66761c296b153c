package dev.chipwright.decoder.text;

import java.io.IOException;
import java.io.Reader;
import org.jspecify.annotations.Nullable;

/** Splits text into lines, and a long line into pieces between its words, so that memory stays bounded. */
public final class Lines {
    public static final int PIECE = 65_536;

    private final Reader reader;
    private final char[] buffer = new char[PIECE];
    private int start;
    private int end;
    private long number = 1;
    private boolean first = true;
    private boolean afterReturn;

    public Lines(Reader reader) {
        this.reader = reader;
    }

    /** The next line or piece, or null at the end. */
    @Nullable
    public Line next() throws IOException {
        int length = 0;
        while (true) {
            for (; start + length < end; length++) {
                char c = buffer[start + length];
                boolean secondHalf = afterReturn && c == '\n';
                afterReturn = c == '\r';
                if (secondHalf) {
                    start++;
                    length--;
                } else if (c == '\n' || c == '\r') {
                    Line line = take(length, true);
                    start++;
                    return line;
                }
            }
            if (length == PIECE) {
                return take(wordsInBuffer(), false);
            }
            if (!fill()) {
                return length == 0 && first ? null : take(length, true);
            }
        }
    }

    private int wordsInBuffer() {
        for (int i = PIECE - 1; i > 0; i--) {
            if (buffer[i] == ' ' || buffer[i] == '\t' || buffer[i] == ',') {
                return i + 1;
            }
        }
        return PIECE;
    }

    private Line take(int length, boolean last) {
        // Text copied from a web page or a PDF has no-break spaces.
        String text = new String(buffer, start, length).replace('\u00A0', ' ');
        var line = new Line(number, text, first, last);
        start += length;
        first = last;
        number += last ? 1 : 0;
        return line;
    }

    private boolean fill() throws IOException {
        System.arraycopy(buffer, start, buffer, 0, end - start);
        end -= start;
        start = 0;
        int count = reader.read(buffer, end, PIECE - end);
        end += Math.max(count, 0);
        return count >= 0;
    }
}
