package dev.chipwright.benchmarks;

import dev.chipwright.chips.st7565p.St7565p;
import dev.chipwright.chips.st7565p.St7565pCommand;
import dev.chipwright.runtime.Panel;
import dev.chipwright.runtime.graphics.Framebuffer;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** An animation of 128 x 64 dots, each frame in the framebuffer's layout. */
record Workload(String name, List<byte[]> frames) {
    static final int WIDTH = 128;
    static final int HEIGHT = 64;

    private static final String HEADER = "P4\n128 64\n";

    /** The columns of baseline.tsv for each recorded workload. */
    static Map<String, Map<String, Integer>> baseline() {
        return table("baseline.tsv");
    }

    /** The columns of a table, for each name in its first column. */
    static Map<String, Map<String, Integer>> table(String file) {
        List<String[]> rows = new String(resource(file), StandardCharsets.UTF_8)
                .lines()
                .map(line -> line.split("\t"))
                .toList();
        Map<String, Map<String, Integer>> table = new LinkedHashMap<>();
        for (String[] row : rows.subList(1, rows.size())) {
            table.put(
                    row[0],
                    IntStream.range(1, row.length)
                            .boxed()
                            .collect(Collectors.toMap(i -> rows.get(0)[i], i -> Integer.parseInt(row[i]))));
        }
        return table;
    }

    static Stream<Workload> recorded() {
        return baseline().keySet().stream().map(Workload::named);
    }

    static Workload named(String name) {
        byte[] file = resource(name + ".pbm");
        List<byte[]> frames = new ArrayList<>();
        for (int at = 0; at < file.length; at += HEADER.length() + WIDTH * HEIGHT / 8) {
            if (!HEADER.equals(new String(file, at, HEADER.length(), StandardCharsets.US_ASCII))) {
                throw new IllegalStateException(name + ".pbm has no 128 x 64 frame at byte " + at);
            }
            byte[] frame = new byte[WIDTH * HEIGHT / 8];
            for (int dot = 0; dot < WIDTH * HEIGHT; dot++) {
                int y = dot / WIDTH;
                frame[y / 8 * WIDTH + dot % WIDTH] |=
                        (byte) ((file[at + HEADER.length() + dot / 8] >> (7 - dot % 8) & 1) << (y % 8));
            }
            frames.add(frame);
        }
        return new Workload(name, frames);
    }

    static byte[] resource(String name) {
        try (InputStream in = Workload.class.getResourceAsStream("/workloads/" + name)) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Draws a frame at the top left of a framebuffer of any size and depth. */
    void draw(int index, Framebuffer on) {
        byte[] frame = frames.get(index);
        for (int dot = 0; dot < WIDTH * HEIGHT; dot++) {
            int y = dot / WIDTH;
            on.dot(dot % WIDTH, y, (frame[y / 8 * WIDTH + dot % WIDTH] >> (y % 8) & 1) * on.maxLevel());
        }
    }

    /** The bytes on an ST7565P's 4-line SPI for every frame but the first. */
    long bytesSent(Panel<St7565pCommand> panel) {
        Meter meter = new Meter();
        return meter.play(St7565p.open(meter.spi4(), panel), this);
    }

    @Override
    public String toString() {
        return name;
    }
}
