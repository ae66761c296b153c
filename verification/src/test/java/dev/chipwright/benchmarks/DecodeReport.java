package dev.chipwright.benchmarks;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/**
 * Compares the CPU time of {@code decode}, in a heap of 128 MB, with that of sigrok-cli on the same raw captures.
 * Both write their whole listing to a file.
 */
final class DecodeReport {
    private static final int CLOCK = 1;
    private static final int DATA = 2;
    private static final int A0 = 4;
    private static final int SELECT = 8;
    private static final int PAGES = 8;
    private static final int COLUMNS = 128;
    private static final int SAMPLES_PER_BIT = 6;
    private static final int FRAME_SAMPLES = PAGES * (3 + COLUMNS) * 8 * SAMPLES_PER_BIT;
    private static final String SPI = "spi:clk=CLK:mosi=MOSI:miso=DC:cs=CS";

    private final Path root;
    private final Path scratch;

    private DecodeReport(Path root) throws IOException {
        this.root = root;
        this.scratch =
                Files.createTempDirectory(Files.createDirectories(root.resolve("verification/target")), "decode");
    }

    static void print(Path root) throws IOException, InterruptedException {
        var report = new DecodeReport(root);
        // The first run of the launcher may build its jar.
        report.cpuSeconds(root.resolve("chipwright").toString(), "--version");
        Report.head("capture", "`decode`, s", "sigrok-cli, s");
        Path small = report.session(25, 10);
        Path large = report.session(100, 10);
        report.compare("25 million samples, bus busy 10% of the time", "ssd1306", small, SPI);
        report.compare(
                "the same as CSV",
                "ssd1306",
                report.converted(small, "csv:label=channel"),
                SPI,
                "-I",
                "csv:samplerate=24000000");
        report.compare("100 million samples, busy 10%", "ssd1306", large, SPI);
        // The dump counts in 100 ps. Without downsampling, sigrok-cli would make a sample of each.
        report.compare("the same as VCD", "ssd1306", report.converted(large, "vcd"), SPI, "-I", "vcd:downsample=416");
        report.compare("100 million samples, busy throughout", "ssd1306", report.session(100, 1), SPI);
        Path real = root.resolveSibling("shared/captures");
        if (Files.isDirectory(real)) {
            report.compare("ssd1306-spi.sr", "ssd1306", real.resolve("ssd1306-spi.sr"), SPI);
            report.compare("ssd1306-i2c.sr", "ssd1306", real.resolve("ssd1306-i2c.sr"), "i2c");
            report.compare("st7735.sr", "st7735s", real.resolve("st7735.sr"), SPI.replace("CLK", "SCLK"));
        }
    }

    private void compare(String title, String chip, Path session, String decoder, String... format)
            throws IOException, InterruptedException {
        double ours = cpuSeconds(
                "env", "JAVA_OPTS=-Xmx128m", root.resolve("chipwright").toString(), "decode", chip, session.toString());
        String rows = decoder.equals("i2c") ? "i2c=address-write:data-write" : "spi=miso-data:mosi-data";
        double theirs = cpuSeconds(Stream.concat(
                        Stream.of("sigrok-cli", "-i", session.toString(), "-P", decoder, "-A", rows), Stream.of(format))
                .toArray(String[]::new));
        Report.row("%s | %.1f | %.1f", title, ours, theirs);
    }

    private Path converted(Path session, String format) throws IOException, InterruptedException {
        Path file = scratch.resolve("converted." + format.substring(0, 3));
        cpuSeconds("sigrok-cli", "-i", session.toString(), "-O", format, "-o", file.toString());
        return file;
    }

    /** User and system time together, as the shell measures them for the whole process. */
    private double cpuSeconds(String... command) throws IOException, InterruptedException {
        List<String> timed = new ArrayList<>(
                List.of("bash", "-c", "LC_NUMERIC=C TIMEFORMAT='%U %S'; time \"$@\" >listing 2>&1", "-"));
        timed.addAll(List.of(command));
        Process process = new ProcessBuilder(timed).directory(scratch.toFile()).start();
        String times = new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);
        if (process.waitFor() != 0) {
            throw new IllegalStateException(command[0] + " failed. See " + root.relativize(scratch) + "/listing.");
        }
        return Stream.of(times.strip().split(" ", -1))
                .mapToDouble(Double::parseDouble)
                .sum();
    }

    /** Random pictures for an SSD1306 at 4 MHz, sampled at 24 MHz. The bus is busy for one part in {@code parts}. */
    private Path session(int millions, int parts) throws IOException {
        Path file = scratch.resolve(millions + "-" + parts + ".sr");
        var random = new Random(1);
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file));
                var zip = new ZipOutputStream(out)) {
            zip.setLevel(Deflater.BEST_SPEED);
            add(zip, "version", "2".getBytes(StandardCharsets.UTF_8));
            add(zip, "metadata", """
                    [device 1]
                    capturefile=logic-1
                    total probes=4
                    samplerate=24 MHz
                    probe1=CLK
                    probe2=MOSI
                    probe3=DC
                    probe4=CS
                    unitsize=1
                    """.getBytes(StandardCharsets.UTF_8));
            byte[] chunk = new byte[(FRAME_SAMPLES + 1) * 80];
            for (int number = 1; (number - 1L) * chunk.length < millions * 1_000_000L; number++) {
                Arrays.fill(chunk, (byte) SELECT);
                for (int at = 0; at < chunk.length; at += (FRAME_SAMPLES + 1) * parts) {
                    frame(chunk, at + 1, random);
                }
                add(zip, "logic-1-" + number, chunk);
            }
        }
        return file;
    }

    private static void add(ZipOutputStream zip, String name, byte[] content) throws IOException {
        zip.putNextEntry(new ZipEntry(name));
        zip.write(content);
    }

    private static void frame(byte[] samples, int start, Random random) {
        int at = start;
        for (int page = 0; page < PAGES; page++) {
            int[] address = {0xB0 | page, 0x10, 0x00};
            for (int i = 0; i < address.length + COLUMNS; i++) {
                int value = i < address.length ? address[i] : random.nextInt(256);
                for (int sample = 0; sample < 8 * SAMPLES_PER_BIT; sample++) {
                    boolean bit = (value << sample / SAMPLES_PER_BIT & 0x80) != 0;
                    boolean high = sample % SAMPLES_PER_BIT >= SAMPLES_PER_BIT / 2;
                    samples[at++] = (byte) ((high ? CLOCK : 0) | (bit ? DATA : 0) | (i < address.length ? 0 : A0));
                }
            }
        }
    }
}
