package dev.chipwright.decoder.export;

import dev.chipwright.decoder.text.Malformed;
import dev.chipwright.decoder.text.PlainText;
import dev.chipwright.decoder.traffic.Receiver;
import dev.chipwright.decoder.traffic.RefusedInputException;
import dev.chipwright.decoder.traffic.Traffic;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The SPI annotations that PulseView exports, such as {@code 7-23 SPI: MOSI data: AE}. It may write all of one row
 * before the next row, so the words are held and sorted by their first sample.
 */
final class PulseViewSpi {
    private static final int MOST_WORDS = 400_000;

    private record Cell(long line, long start, long end, int value) {}

    private final SpiWords words;
    private final Map<String, List<Cell>> rows = new HashMap<>();
    private int held;

    PulseViewSpi(Receiver receiver, Traffic traffic) {
        this.words = new SpiWords(receiver, traffic);
    }

    void read(Annotation annotation) {
        if (!annotation.row().matches("m(?:osi|iso) (?:data|transfers?)")) {
            return;
        }
        List<Cell> row = rows.computeIfAbsent(annotation.row().replaceFirst("s$", ""), key -> new ArrayList<>());
        for (String word : PlainText.split(annotation.text(), "")) {
            int value = PlainText.digits(word, 16);
            if (value < 0) {
                throw new Malformed(word, "is not a word in hex");
            }
            row.add(new Cell(annotation.line(), annotation.start(), annotation.end(), value));
            if (++held > 4 * MOST_WORDS || row.size() > MOST_WORDS) {
                throw new RefusedInputException("these annotations have more than the limit of " + MOST_WORDS
                        + " words. Save the session as .sr, and decode that.");
            }
        }
    }

    void end() {
        if (held == 0) {
            return;
        }
        String kind = rows.containsKey("mosi data") ? "data" : "transfer";
        List<Cell> sent = row("mosi " + kind);
        List<Cell> received = row("miso " + kind);
        List<Cell> transfers = row("mosi transfer");
        int partner = 0;
        int transfer = 0;
        for (Cell word : sent) {
            for (; transfer < transfers.size() && transfers.get(transfer).end <= word.start; transfer++) {
                words.deselect(word.line, Double.NaN);
            }
            while (partner < received.size() && received.get(partner).start < word.start) {
                partner++;
            }
            boolean paired = partner < received.size() && received.get(partner).start == word.start;
            int level = paired ? received.get(partner++).value : SpiWords.ABSENT;
            words.add(new SpiWords.Word(word.line, Double.NaN, word.value, level, word.value > 0xFF));
        }
        words.end();
    }

    private List<Cell> row(String name) {
        return rows.getOrDefault(name, List.of()).stream()
                .sorted(Comparator.comparingLong(Cell::start))
                .toList();
    }
}
