package dev.chipwright.decoder.wave;

import dev.chipwright.decoder.text.Format;
import dev.chipwright.decoder.text.Line;
import dev.chipwright.decoder.text.Malformed;
import dev.chipwright.decoder.text.PlainText;
import dev.chipwright.decoder.traffic.RefusedInputException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A value change dump. Only its one-bit signals are channels. */
public final class VcdFormat implements Format {
    private static final Pattern TIMESCALE = Pattern.compile("(\\d{1,9}(?:\\.\\d{1,9})?)([munpf]?)s");
    private static final Set<String> AROUND_CHANGES = Set.of("$dumpvars", "$dumpall", "$dumpon", "$dumpoff", "$end");
    private static final int MOST_SIGNALS = 100_000;
    private static final int MOST_WORDS = 8;

    private final Waveform waveform;
    private final List<String> channels = new ArrayList<>();

    /** The bits of the channels that an identifier stands for; none for a vector. */
    private final Map<String, Long> masks = new HashMap<>();

    /** The keyword and first words of the section that is open. */
    private final List<String> section = new ArrayList<>();

    private boolean defined;
    private double unit = Double.NaN;
    private long tick;
    private long tickLine;
    private long levels;
    private boolean changed;
    private char vectorValue;

    private VcdFormat(Waveform waveform) {
        this.waveform = waveform;
    }

    public static Optional<Format> recognise(List<Line> sample, Waveform waveform) {
        return sample.stream()
                        .anyMatch(line ->
                                line.text().contains("$var ") || line.text().contains("$enddefinitions"))
                ? Optional.of(new VcdFormat(waveform))
                : Optional.empty();
    }

    @Override
    public void read(Line line) {
        for (String word : PlainText.split(line.text(), "")) {
            if (!section.isEmpty()) {
                within(word);
            } else if (vectorValue != 0) {
                char value = vectorValue;
                vectorValue = 0;
                set(value, word, line);
            } else if (word.startsWith("$")) {
                if (!AROUND_CHANGES.contains(word)) {
                    section.add(word);
                }
            } else if (defined) {
                change(word, line);
            }
        }
    }

    private void within(String word) {
        if (!word.equals("$end")) {
            if (section.size() < MOST_WORDS) {
                section.add(word);
            }
            return;
        }
        List<String> words = List.copyOf(section);
        section.clear();
        switch (defined ? "" : words.get(0)) {
            case "$timescale" -> timescale(String.join("", words.subList(1, words.size())));
            case "$var" -> variable(words);
            case "$enddefinitions" -> {
                defined = true;
                waveform.begin("a value change dump", channels, !Double.isNaN(unit));
            }
            default -> {}
        }
    }

    private void timescale(String text) {
        Matcher scale = TIMESCALE.matcher(text.toLowerCase(Locale.ROOT));
        if (!scale.matches()) {
            throw new Malformed(text, "is not a time scale, such as 1 ns");
        }
        int thousandths = scale.group(2).isEmpty() ? 0 : 1 + "munpf".indexOf(scale.group(2));
        unit = Double.parseDouble(scale.group(1)) / Math.pow(1000, thousandths);
    }

    private void variable(List<String> words) {
        if (words.size() < 5) {
            throw new Malformed("a $var needs a type, a size, an identifier and a name");
        }
        if (masks.size() == MOST_SIGNALS || channels.size() == MOST_SIGNALS) {
            throw new RefusedInputException("the dump has more than the limit of " + MOST_SIGNALS + " signals.");
        }
        // A signal that several scopes show has one identifier, and is one channel.
        boolean channel = words.get(2).equals("1") && !words.get(1).equals("real") && !masks.containsKey(words.get(3));
        masks.putIfAbsent(words.get(3), channel ? 1L << channels.size() : 0);
        if (channel) {
            channels.add(String.join(" ", words.subList(4, words.size())));
        }
    }

    private void change(String word, Line line) {
        char first = Character.toLowerCase(word.charAt(0));
        if (first == '#') {
            long next = ticks(word);
            if (next < tick) {
                throw new Malformed(word, "is earlier than the time before it");
            }
            if (next > tick) {
                flush();
            }
            tick = next;
        } else if (first == 'b' || first == 'r' || first == 's') {
            vectorValue = first == 'b' ? Character.toLowerCase(word.charAt(word.length() - 1)) : 'x';
        } else if ("01xzuwlh-".indexOf(first) >= 0 && word.length() > 1) {
            set(first, word.substring(1), line);
        } else {
            throw new Malformed(word, "is neither a time nor a change of a signal");
        }
    }

    private static long ticks(String word) {
        try {
            return Long.parseLong(word, 1, word.length(), 10);
        } catch (NumberFormatException e) {
            throw new Malformed(word, "is not a time, such as #100");
        }
    }

    /** A line that nothing drives is pulled high, and one of unknown level stays as it was. */
    private void set(char value, String identifier, Line line) {
        Long mask = masks.get(identifier);
        if (mask == null) {
            throw new Malformed(identifier, "is not the identifier of a signal");
        }
        if (value == '0' || value == 'l') {
            levels &= ~mask;
        } else if (value == '1' || value == 'z' || value == 'h') {
            levels |= mask;
        }
        tickLine = changed ? tickLine : line.number();
        changed = true;
    }

    private void flush() {
        if (changed) {
            waveform.add(tickLine, (double) tick * (Double.isNaN(unit) ? 1 : unit), levels);
            changed = false;
        }
    }

    @Override
    public void end() {
        if (!defined) {
            throw new RefusedInputException("this value change dump ends before its $enddefinitions.");
        }
        flush();
        waveform.end();
    }
}
