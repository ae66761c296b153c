package dev.chipwright.decoder.text;

/** Removes the comments of C, Java and Python from one line after another. */
public final class Comments {
    private boolean toLineEnd;
    private long blockSince;

    public String strip(Line line) {
        String text = line.text();
        var code = new StringBuilder();
        toLineEnd &= !line.first();
        for (int i = 0; i < text.length() && !toLineEnd; i++) {
            if (blockSince > 0) {
                if (text.startsWith("*/", i)) {
                    blockSince = 0;
                    i++;
                }
            } else if (text.startsWith("/*", i)) {
                blockSince = line.number();
                code.append(' ');
                i++;
            } else if (text.charAt(i) == '#' || text.startsWith("//", i)) {
                toLineEnd = true;
            } else {
                code.append(text.charAt(i));
            }
        }
        return code.toString();
    }

    /** The line on which the block comment that is still open began, or 0. */
    public long openSince() {
        return blockSince;
    }
}
