package dev.chipwright.cli.tune;

import org.jline.keymap.KeyMap;

/** What a key means. */
enum Key {
    LESS("\033[D", "\033OD", "-"),
    MORE("\033[C", "\033OC", "+", "="),
    MUCH_LESS("\033[6~", "\033[1;2D"),
    MUCH_MORE("\033[5~", "\033[1;2C"),
    BACK("\033[A", "\033OA"),
    ON("\033[B", "\033OB", "\t"),
    ENTER("\r", "\n"),
    DIGIT("0", "1", "2", "3", "4", "5", "6", "7", "8", "9", "."),
    ERASE("\b", "\177"),
    VIEW("v", "V"),
    SAVE("s", "S"),
    QUIT("q", "Q", "\003", "\004"),
    OTHER;

    @SuppressWarnings("ImmutableEnumChecker") // The array is only read.
    private final String[] sequences;

    Key(String... sequences) {
        this.sequences = sequences;
    }

    static KeyMap<Key> map() {
        KeyMap<Key> map = new KeyMap<>();
        // The digits in the sequence of a function key must not count as typed.
        for (int code = 1; code <= 34; code++) {
            map.bind(OTHER, "\033[" + code + "~");
        }
        for (int modifier = 2; modifier <= 8; modifier++) {
            for (char last : "ABCDFH".toCharArray()) {
                map.bind(OTHER, "\033[1;" + modifier + last);
            }
        }
        for (char last : "PQRS".toCharArray()) {
            map.bind(OTHER, "\033O" + last);
        }
        for (Key key : values()) {
            map.bind(key, key.sequences);
        }
        map.setNomatch(OTHER);
        map.setUnicode(OTHER);
        return map;
    }
}
