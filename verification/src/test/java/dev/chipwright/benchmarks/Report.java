package dev.chipwright.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs the benchmarks that its arguments name, or all, and prints the tables of docs/performance.md. */
public final class Report {
    private Report() {}

    public static void main(String[] arguments) throws Exception {
        List<String> all = List.of("bytes", "rates", "cpu", "generate", "jars");
        Path root = Path.of(System.getProperty("chipwright.root"));
        for (String section : arguments.length == 0 ? all : List.of(arguments)) {
            System.out.println();
            switch (section) {
                case "bytes" -> BusReport.bytes();
                case "rates" -> BusReport.rates();
                case "cpu" -> cpu();
                case "generate" -> GeneratorReport.print(root);
                case "jars" -> jars(root);
                default -> System.out.println("There is no benchmark '" + section + "'. Choose from " + all + ".");
            }
        }
    }

    static void head(String... titles) {
        System.out.println("| " + String.join(" | ", titles) + " |");
        System.out.println("|---" + "|--:".repeat(titles.length - 1) + "|");
    }

    static void row(String format, Object... values) {
        System.out.println("| " + String.format(Locale.ROOT, format, values) + " |");
    }

    private static void cpu() throws RunnerException {
        Collection<RunResult> results = new Runner(new OptionsBuilder()
                        .include(FlushBenchmark.class.getName())
                        .addProfiler(GCProfiler.class)
                        .verbosity(VerboseMode.SILENT)
                        .build())
                .run();
        Map<String, RunResult> byName = results.stream()
                .collect(Collectors.toMap(
                        r -> r.getPrimaryResult().getLabel() + r.getParams().getParam("workload"), r -> r));
        head("workload", "Chipwright, µs", "bytes allocated", "diozero, µs");
        for (String workload : Workload.baseline().keySet()) {
            RunResult ours = byName.get("chipwright" + workload);
            RunResult theirs = byName.get("diozero" + workload);
            row(
                    "%s | %.1f ± %.1f | %.0f | %.1f ± %.1f",
                    workload,
                    ours.getPrimaryResult().getScore(),
                    ours.getPrimaryResult().getScoreError(),
                    ours.getSecondaryResults().get("gc.alloc.rate.norm").getScore(),
                    theirs.getPrimaryResult().getScore(),
                    theirs.getPrimaryResult().getScoreError());
        }
    }

    private static void jars(Path root) throws IOException {
        long runtime = jarSize(root.resolve("runtime/core"));
        head("jar", "KB", "with the runtime, KB");
        row("runtime | %.0f |", runtime / 1000.0);
        for (String chip : List.of("st7545t", "st7548t", "st7541", "st7525", "st7565p")) {
            long size = jarSize(root.resolve("generated-examples").resolve(chip));
            row("%s | %.0f | %.0f", chip, size / 1000.0, (size + runtime) / 1000.0);
        }
    }

    private static long jarSize(Path module) throws IOException {
        try (Stream<Path> files = Files.list(module.resolve("target"))) {
            return Files.size(files.filter(file -> file.toString().matches(".*(\\d|SNAPSHOT)\\.jar"))
                    .findFirst()
                    .orElseThrow());
        }
    }
}
