package dev.chipwright.decoder.export;

import dev.chipwright.decoder.text.Malformed;
import dev.chipwright.decoder.text.PlainText;
import dev.chipwright.decoder.traffic.A0Source;
import dev.chipwright.decoder.traffic.Receiver;
import dev.chipwright.decoder.traffic.Traffic;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The rows of sigrok's SPI decoder. It prints bits, words and whole transfers, each for MISO and then for MOSI, and
 * labels none of them, so their order and their sample numbers must tell them apart.
 */
final class SigrokSpi {
    /** A word or a transfer. {@code bits} counts the bit rows since the row before. */
    private record Row(Annotation annotation, List<Integer> words, int bits) {
        boolean sameSamples(Row other) {
            return annotation.start() == other.annotation.start() && annotation.end() == other.annotation.end();
        }
    }

    private final SpiWords words;
    private final boolean paired;
    private final boolean bitsShown;
    private final boolean transfersOnly;
    private final boolean inseparable;
    private int bits;
    private long lastStart = -1;
    private @Nullable Row miso;

    SigrokSpi(List<Annotation> sample, Receiver target, Traffic traffic) {
        this.words = new SpiWords(target, traffic);
        List<Row> rows = rows(sample);
        boolean numbered = !rows.isEmpty() && rows.get(0).annotation.start() >= 0;
        // One stray digit is a damaged word, and not the eight bits of one.
        this.bitsShown = rows.stream().anyMatch(row -> row.bits >= 8);
        if (numbered) {
            this.paired = rows.size() > 1 && rows.get(0).sameSamples(rows.get(1));
        } else if (bitsShown) {
            this.paired = rows.stream().anyMatch(row -> row.bits >= 16);
        } else {
            this.paired = target.a0().equals(Optional.of(A0Source.MISO)) || alternate(rows);
        }
        int stride = paired ? 2 : 1;
        int[] transfers = IntStream.range(0, rows.size())
                .filter(i -> rows.get(i).words.size() > 1 && i % stride == stride - 1)
                .toArray();
        boolean mixed = Arrays.stream(transfers).anyMatch(i -> repeatsWords(rows, i, stride));
        this.transfersOnly = transfers.length > 0 && !mixed && !bitsShown;
        this.inseparable = mixed && !numbered && !bitsShown;
        if (inseparable) {
            traffic.at(rows.get(transfers[0]).annotation.line(), Double.NaN);
            traffic.undecodable("This output has both words and transfers, which look alike. Run sigrok-cli with"
                    + " --protocol-decoder-samplenum, or with -A spi=miso-data:mosi-data.");
        }
    }

    private static List<Row> rows(List<Annotation> sample) {
        List<Row> rows = new ArrayList<>();
        int bits = 0;
        for (Annotation annotation : sample) {
            if (annotation.isBit()) {
                bits++;
            } else if (!annotation.text().isEmpty()) {
                rows.add(new Row(annotation, values(annotation), bits));
                bits = 0;
            }
        }
        return rows;
    }

    /** A damaged word is -1. It keeps its row, so that the rows after it still pair up. */
    private static List<Integer> values(Annotation annotation) {
        return PlainText.split(annotation.text(), "").stream()
                .map(word -> word.length() < 2 ? -1 : PlainText.digits(word, 16))
                .toList();
    }

    /** Whether nearly every other row looks like a pin that stays level throughout a word. */
    private static boolean alternate(List<Row> rows) {
        int pairs = rows.size() / 2;
        long level = IntStream.range(0, pairs)
                .filter(i -> rows.get(2 * i).words.size()
                        == rows.get(2 * i + 1).words.size())
                .filter(i -> rows.get(2 * i).words.stream().allMatch(w -> SpiWords.isLevel(w) || w == 0x1FF))
                .count();
        long sent = IntStream.range(0, pairs)
                .filter(i -> rows.get(2 * i + 1).words.stream().allMatch(SpiWords::isLevel))
                .count();
        // MOSI alone is mostly 00 too while it clears the screen, but then its commands fall on both sides.
        return (pairs - level) * 4 < pairs - sent;
    }

    private static boolean repeatsWords(List<Row> rows, int index, int stride) {
        List<Integer> transfer = rows.get(index).words;
        int first = index - stride * transfer.size();
        return first >= 0
                && IntStream.range(0, transfer.size())
                        .allMatch(i -> rows.get(first + i * stride).words.equals(List.of(transfer.get(i))));
    }

    void read(Annotation annotation) {
        if (bitsShown && annotation.isBit()) {
            bits++;
            return;
        }
        if (annotation.text().isEmpty() || inseparable) {
            return;
        }
        var row = new Row(annotation, values(annotation), bits);
        bits = 0;
        Row before = miso;
        boolean lost = before != null && (!before.sameSamples(row) || row.bits > 0);
        miso = paired && (before == null || lost) ? row : null;
        if (isDamaged(row)) {
            throw new Malformed(annotation.text(), "is not a word in hex");
        }
        if (lost) {
            throw new Malformed("the line before this one lacks its partner; MISO and MOSI come in pairs");
        }
        if (miso == null && (before == null || !isDamaged(before))) {
            pass(before, row);
        }
    }

    private static boolean isDamaged(Row row) {
        return row.words.stream().anyMatch(word -> word < 0);
    }

    private void pass(@Nullable Row received, Row sent) {
        long line = sent.annotation.line();
        long start = sent.annotation.start();
        int wordBits = received == null ? sent.bits : received.bits / 2;
        boolean repeat = bitsShown ? wordBits == 0 : start >= 0 && start <= lastStart;
        if (!repeat) {
            if (received != null && received.words.size() != sent.words.size()) {
                throw new Malformed("MISO and MOSI differ in length");
            }
            lastStart = start;
            for (int i = 0; i < sent.words.size(); i++) {
                int value = sent.words.get(i);
                int level = received == null ? SpiWords.ABSENT : received.words.get(i);
                words.add(new SpiWords.Word(line, Double.NaN, value, level, value > 0xFF || wordBits == 9));
            }
        }
        if (repeat || transfersOnly) {
            words.deselect(line, Double.NaN);
        }
    }

    void end(Traffic traffic) {
        words.end();
        if (miso != null) {
            traffic.at(miso.annotation.line(), Double.NaN);
            traffic.malformed("the last line lacks its partner; MISO and MOSI come in pairs");
        }
    }
}
