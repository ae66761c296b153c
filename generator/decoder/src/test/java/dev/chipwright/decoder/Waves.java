package dev.chipwright.decoder;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Makes up the levels of a display's pins, sample by sample, and writes them in the formats of raw captures. */
final class Waves {
    static final int CLOCK = 0;
    static final int DATA = 1;
    static final int A0 = 2;
    static final int SELECT = 3;
    static final int RESET = 4;

    private final List<Integer> samples = new ArrayList<>();
    private final boolean idleHigh;
    private int levels;

    /** The clock idles high in SPI mode 3 and on I²C. */
    Waves(boolean idleHigh) {
        this.idleHigh = idleHigh;
        this.levels = (idleHigh ? 1 : 0) | 1 << DATA | 1 << SELECT | 1 << RESET;
        idle(2);
    }

    Waves idle(int count) {
        samples.addAll(Collections.nCopies(count, levels));
        return this;
    }

    Waves set(int pin, boolean high) {
        levels = high ? levels | 1 << pin : levels & ~(1 << pin);
        return idle(1);
    }

    Waves resetPulse(int count) {
        return set(RESET, false).idle(count - 1).set(RESET, true);
    }

    /** Each bit takes four samples. */
    Waves bits(int value, int count) {
        for (int bit = count - 1; bit >= 0; bit--) {
            set(CLOCK, false)
                    .set(DATA, (value >> bit & 1) != 0)
                    .set(CLOCK, true)
                    .idle(1);
        }
        return this;
    }

    /** One transfer of words in hex. On 8 bits, a leading 1 is the level of the A0 pin. */
    Waves spi(int wordBits, String words) {
        set(SELECT, false);
        for (String word : words.split(" ", -1)) {
            int value = Integer.parseInt(word, 16);
            set(A0, wordBits == 8 && value > 0xFF)
                    .bits(value, wordBits)
                    .set(CLOCK, idleHigh)
                    .idle(2);
        }
        return set(SELECT, true).idle(3);
    }

    Waves i2c(int address, boolean acknowledged, int... bytes) {
        set(DATA, false).bits(address << 2 | (acknowledged ? 0 : 1), 9);
        for (int value : bytes) {
            bits(value << 1 | (acknowledged ? 0 : 1), 9);
        }
        return bits(0, 1).set(DATA, true).idle(3);
    }

    /** A capture at {@code hertz} of the pins, in the order given, under the names given. */
    byte[] as(String format, long hertz, List<Integer> pins, List<String> names) throws IOException {
        IntUnaryOperator wired = all -> IntStream.range(0, pins.size())
                .map(i -> (all >> pins.get(i) & 1) << i)
                .sum();
        int[] recorded = samples.stream().mapToInt(wired::applyAsInt).toArray();
        if (format.equals("sr")) {
            return session(recorded, hertz, names);
        }
        var text = new StringBuilder(head(format, hertz, names));
        for (int i = 0; i < recorded.length; i++) {
            int now = recorded[i];
            String row = IntStream.range(0, names.size())
                    .mapToObj(k -> "" + (now >> k & 1))
                    .collect(Collectors.joining(","));
            String time = String.format(Locale.ROOT, "%.9f", (double) i / hertz);
            if (format.equals("pulseview")) {
                text.append(row).append('\n');
            } else if (i == 0 || now != recorded[i - 1]) {
                text.append(
                                switch (format) {
                                    case "logic1" -> time + ", " + row.replace(",", ", ");
                                    case "logic2" -> time + "," + row;
                                    default ->
                                        "#" + i * (1_000_000_000 / hertz)
                                                + IntStream.range(0, names.size())
                                                        .mapToObj(k -> " " + (now >> k & 1) + (char) ('!' + k))
                                                        .collect(Collectors.joining());
                                })
                        .append('\n');
            }
        }
        return text.toString().getBytes(StandardCharsets.UTF_8);
    }

    private static String head(String format, long hertz, List<String> names) {
        return switch (format) {
            case "logic1" -> "Time[s], " + String.join(", ", names) + "\n";
            case "logic2" -> "Time [s]," + String.join(",", names) + "\n";
            case "pulseview" ->
                "; Channels (" + names.size() + "/8): " + String.join(", ", names) + "\n; Samplerate: " + hertz / 1000
                        + " kHz\n" + String.join(",", Collections.nCopies(names.size(), "logic")) + "\n";
            default ->
                "$timescale 1ns $end\n$var wire 8 ~ bus $end\n"
                        + IntStream.range(0, names.size())
                                .mapToObj(k -> "$var wire 1 " + (char) ('!' + k) + " " + names.get(k) + " $end\n")
                                .collect(Collectors.joining())
                        + "$enddefinitions $end\n$dumpvars b1010 ~ $end\n";
        };
    }

    /** With two bytes a sample, and chunks that end within a sample. */
    private static byte[] session(int[] recorded, long hertz, List<String> names) throws IOException {
        Map<String, byte[]> entries = new LinkedHashMap<>();
        String probes = IntStream.range(0, names.size())
                .mapToObj(k -> "probe" + (k + 1) + "=" + names.get(k) + "\n")
                .collect(Collectors.joining());
        entries.put(
                "metadata",
                ("[device 1]\ncapturefile=logic-1\nsamplerate=" + hertz + " Hz\nunitsize=2\n" + probes)
                        .getBytes(StandardCharsets.UTF_8));
        byte[] bytes = new byte[2 * recorded.length];
        for (int i = 0; i < recorded.length; i++) {
            bytes[2 * i] = (byte) recorded[i];
            // Channels that are switched off may hold anything.
            bytes[2 * i + 1] = (byte) (i / 3);
        }
        for (int at = 0; at < bytes.length; at += 51) {
            entries.put("logic-1-" + (at / 51 + 1), Arrays.copyOfRange(bytes, at, Math.min(bytes.length, at + 51)));
        }
        return zip(entries);
    }

    static byte[] zip(Map<String, byte[]> entries) throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
                zip.putNextEntry(new ZipEntry(entry.getKey()));
                zip.write(entry.getValue());
            }
        }
        return bytes.toByteArray();
    }
}
