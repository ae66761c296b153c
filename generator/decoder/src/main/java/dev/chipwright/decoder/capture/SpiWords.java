package dev.chipwright.decoder.capture;

import java.util.List;
import java.util.Optional;

/** Finds A0 in the words of an SPI capture, or says that it is missing. */
final class SpiWords extends Lookahead<SpiWords.Word> {
    static final int ABSENT = -1;

    /** A word, or with no {@code mosi} the rise of chip select. It is {@code wide} if written with over 8 bits. */
    record Word(long line, double time, int mosi, int miso, boolean wide) {}

    private final Traffic traffic;
    private Optional<A0Source> source;

    SpiWords(Receiver target, Traffic traffic) {
        this.traffic = traffic;
        this.source = target.a0();
    }

    void deselect(long line, double time) {
        add(new Word(line, time, ABSENT, ABSENT, false));
    }

    void end() {
        release();
        if (source.equals(Optional.of(A0Source.STREAM))) {
            traffic.spi3End();
        }
    }

    static boolean isLevel(int miso) {
        return miso == 0 || miso == 0xFF;
    }

    @Override
    void decide(List<Word> first) {
        List<Word> words = first.stream().filter(word -> word.mosi != ABSENT).toList();
        if (source.isPresent() || words.isEmpty()) {
            return;
        }
        long low = words.stream().filter(word -> word.miso == 0).count();
        long high = words.stream().filter(word -> word.miso == 0xFF).count();
        long wide = words.stream().filter(Word::wide).count();
        traffic.at(words.get(0).line, words.get(0).time);
        if (wide > 0) {
            source = Optional.of(A0Source.WORD);
            traffic.note("Read as 9-bit words, with A0 as the first bit.");
        } else if (low == 0 || (low + high) * 4 < words.size() * 3L) {
            String miso = words.stream().allMatch(word -> word.miso == ABSENT)
                    ? "it has no MISO"
                    : high == words.size() ? "MISO is high throughout" : "MISO is not 00 or FF";
            traffic.undecodable("A0 is missing from this SPI capture (" + miso + "), so commands cannot be told from"
                    + " data. Capture the A0 (D/C) pin as MISO. For 3-line SPI give --a0 word or --a0 stream, and if"
                    + " every byte is a command, --a0 low.");
        } else {
            source = Optional.of(A0Source.MISO);
            traffic.note("A0 is taken from MISO.");
            if (high == 0) {
                traffic.doubtful("MISO is low throughout, so every byte is taken as a command. If MISO was not"
                        + " wired to A0, A0 is missing from this capture.");
            }
        }
    }

    @Override
    void pass(Word word) {
        if (source.isEmpty()) {
            return;
        }
        traffic.at(word.line, word.time);
        A0Source a0 = source.get();
        if (word.mosi == ABSENT) {
            if (a0 == A0Source.STREAM) {
                traffic.spi3End();
            }
        } else if (word.mosi > 0x1FF) {
            traffic.malformed("the word has more than 9 bits; set the analyser to 8 or 9 bits");
        } else if (a0 == A0Source.WORD) {
            traffic.spi3Word(word.mosi);
        } else if (word.mosi > 0xFF) {
            traffic.malformed("the word has 9 bits; for 9-bit words give --a0 word");
        } else if (a0 == A0Source.STREAM) {
            traffic.spi3Byte(word.mosi);
        } else if (a0 == A0Source.LOW) {
            traffic.command(word.mosi);
        } else if (word.miso == ABSENT) {
            traffic.malformed("MISO is missing, and with it A0");
        } else {
            if (!isLevel(word.miso)) {
                traffic.doubtful("A0 changed within a byte. Its level at the last clock is taken.");
            }
            traffic.write((word.miso & 1) != 0, word.mosi);
        }
    }
}
