package dev.chipwright.runtime.font;

/** A cursor in a binary font file. Whatever goes wrong is reported with the file's name and the byte's offset. */
final class FontBytes {
    final byte[] bytes;
    final String name;
    private int position;

    /** Where the latest value began. */
    private int mark;

    private boolean highByteFirst;

    FontBytes(byte[] bytes, String name) {
        this.bytes = bytes;
        this.name = name;
    }

    int position() {
        return position;
    }

    void seek(long offset, String what) throws BadFontException {
        if (offset < 0 || offset > bytes.length) {
            throw fault(what + " would start at byte " + offset + ", but the file has only " + bytes.length);
        }
        position = (int) offset;
    }

    void highByteFirst(boolean high) {
        highByteFirst = high;
    }

    /** Steps over some bytes, and returns where they start. */
    int skip(long count, String what) throws BadFontException {
        mark = position;
        if (count < 0 || count > bytes.length - position) {
            throw fault("the file ends within " + what);
        }
        position += (int) count;
        return mark;
    }

    /** A number of 1 or 2 bytes without a sign, or of 4 with one. */
    int number(int size, String what) throws BadFontException {
        int start = skip(size, what);
        int value = 0;
        for (int i = 0; i < size; i++) {
            value = value << 8 | (bytes[start + (highByteFirst ? i : size - 1 - i)] & 0xFF);
        }
        return value;
    }

    /** A number that must lie in a range. */
    int number(int size, String what, int min, int max) throws BadFontException {
        int value = number(size, what);
        if (value < min || value > max) {
            throw fault(what + " is " + value + ", outside " + min + ".." + max);
        }
        return value;
    }

    BadFontException fault(String cause) {
        return new BadFontException(name + ": byte " + mark + ": " + cause);
    }
}
