package dev.chipwright.benchmarks;

import dev.chipwright.compiler.SpecSelection;
import dev.chipwright.model.Source;
import dev.chipwright.model.load.Specs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/** Times the launcher as a whole process, against an empty JVM and as the input grows. Memory is read from Linux's /proc. */
final class GeneratorReport {
    private static final List<String> GUARDED_CHIPS = List.of("st7525", "st7541", "st7545t", "st7548t", "st7565p");
    private static final int COMMANDS = 40;
    private static final int PADS = 300;

    private final Path root;
    private final Path scratch;
    private int outputs;

    private record Run(double millis, double megabytes) {}

    private GeneratorReport(Path root) throws IOException {
        this.root = root;
        scratch = Files.createTempDirectory(root.resolve("verification/target"), "generate");
    }

    static void print(Path root) throws IOException, InterruptedException {
        GeneratorReport report = new GeneratorReport(root);
        report.startUp();
        System.out.println();
        Report.head("input", "ms", "peak MB");
        report.growth("1 made-up spec: 40 commands, 300 pads", 1, 1);
        report.growth("the same with ten times both", 1, 10);
        report.growth("5 such specs", 5, 1);
        report.growth("50 such specs", 50, 1);
    }

    private void startUp() throws IOException, InterruptedException {
        Path source = Files.writeString(
                scratch.resolve("Empty.java"), "class Empty { public static void main(String[] a) {} }");
        compile(List.of(source.toString()));
        List<String> empty = List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(), "-cp", scratch.toString(), "Empty");
        List<Run> jvm = new ArrayList<>();
        List<Run> ours = new ArrayList<>();
        Path five = Files.createDirectory(scratch.resolve("five"));
        for (String chip : GUARDED_CHIPS) {
            Files.copy(root.resolve("chip-specs/" + chip + ".yaml"), five.resolve(chip + ".yaml"));
        }
        copyPanels(five);
        run(generate(five), false);
        for (int i = 0; i < 21; i++) {
            jvm.add(run(empty, false));
            ours.add(run(generate(five), false));
        }
        Report.head("process", "ms", "ratio", "guard");
        Report.row("an empty JVM | %.0f | 1 |", median(jvm).millis());
        Report.row(
                "`./chipwright generate`, the five Sitronix chips | %.0f | %.1f | 20",
                median(ours).millis(), median(ours).millis() / median(jvm).millis());
    }

    private void copyPanels(Path folder) throws IOException {
        for (Path file : SpecSelection.filesBelow(root.resolve("chip-specs/panels"))) {
            String chip = Specs.chipOfPanel(new Source(file.toString(), Files.readString(file)))
                    .orElse("");
            if (GUARDED_CHIPS.contains(chip.toLowerCase(Locale.ROOT))) {
                Files.copy(file, folder.resolve(file.getFileName()));
            }
        }
    }

    private void growth(String title, int specs, int scale) throws IOException, InterruptedException {
        Path folder = Files.createTempDirectory(scratch, "specs");
        for (int i = 0; i < specs; i++) {
            Files.writeString(folder.resolve("big" + i + ".yaml"), spec("BIG" + i, scale));
        }
        Run run =
                median(List.of(run(generate(folder), true), run(generate(folder), true), run(generate(folder), true)));
        try (Stream<Path> files = Files.walk(scratch.resolve("out" + outputs))) {
            compile(files.map(Path::toString)
                    .filter(name -> name.endsWith(".java"))
                    .toList());
        }
        Report.row("%s | %,.0f | %.0f", title, run.millis(), run.megabytes());
    }

    private static String spec(String name, int scale) {
        StringBuilder registers = new StringBuilder();
        StringBuilder commands = new StringBuilder();
        StringBuilder pads = new StringBuilder();
        for (int i = 0; i < COMMANDS * scale; i++) {
            String opcode = Integer.toBinaryString(1 << 12 | i).substring(1);
            registers.append("  R" + i + ": {name: level " + i + ", bits: 4, reset: 0}\n");
            commands.append("  set level " + i + ": {bits: " + opcode.substring(0, 8) + " | " + opcode.substring(8)
                    + " R" + i + "}\n");
        }
        for (int first = 1; first < PADS * scale; first += 5) {
            pads.append("    " + first + ".." + (first + 4) + ": {name: SEG" + first + "..SEG" + (first + 4) + ", x: "
                    + first + ", y: " + first % 2 + ", dx: 1}\n");
        }
        return "format: 1\nchip: " + name + "\nregisters:\n" + registers + "commands:\n" + commands
                + "pads:\n  die: {width: 9000, height: 900}\n  table:\n" + pads;
    }

    private List<String> generate(Path specs) {
        return List.of(
                root.resolve("chipwright").toString(),
                "generate",
                specs.toString(),
                "--out",
                scratch.resolve("out" + ++outputs).toString());
    }

    private void compile(List<String> files) {
        Stream<String> options =
                Stream.of("-proc:none", "-d", scratch.toString(), "-cp", System.getProperty("java.class.path"));
        if (ToolProvider.getSystemJavaCompiler()
                        .run(
                                null,
                                null,
                                null,
                                Stream.concat(options, files.stream()).toArray(String[]::new))
                != 0) {
            throw new IllegalStateException("The output does not compile.");
        }
    }

    private Run run(List<String> command, boolean watchMemory) throws IOException, InterruptedException {
        Path log = scratch.resolve("log");
        long start = System.nanoTime();
        Process process = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        double peak = 0;
        while (watchMemory && !process.waitFor(10, TimeUnit.MILLISECONDS)) {
            peak = Math.max(peak, peakMegabytes(process));
        }
        if (process.waitFor() != 0) {
            throw new IllegalStateException(command + " failed: " + Files.readString(log));
        }
        return new Run((System.nanoTime() - start) / 1e6, peak);
    }

    private static double peakMegabytes(Process process) {
        try {
            return Files.readAllLines(Path.of("/proc/" + process.pid() + "/status")).stream()
                    .filter(line -> line.startsWith("VmHWM"))
                    .mapToDouble(line -> Long.parseLong(line.replaceAll("\\D", "")) / 1024.0)
                    .sum();
        } catch (IOException e) {
            return 0; // The process has just ended, or this is not Linux.
        }
    }

    private static Run median(List<Run> runs) {
        return runs.stream()
                .sorted(Comparator.comparingDouble(Run::millis))
                .toList()
                .get(runs.size() / 2);
    }
}
