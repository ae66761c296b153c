package dev.chipwright.prelink;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/**
 * Copies a jar, and does now what the JVM would do in every run: lambdas become plain classes, string concatenations
 * plain methods, and calls of accessors reads of their fields. A class archive does not spare the JVM that work.
 */
public final class Prelink {
    /** One date for all entries, so that the same input gives the same jar. */
    private static final LocalDateTime DATE = LocalDateTime.of(2000, 1, 1, 0, 0);

    private Prelink() {}

    /**
     * Takes the jar to read, the jar to write, the name of the class with the {@linkplain Redirects shortcuts}, and the
     * folders in the jar to rewrite, such as {@code com/example/}.
     */
    public static void main(String[] args) throws IOException {
        if (args.length < 4) {
            throw new IllegalArgumentException("usage: Prelink IN.jar OUT.jar SHORTCUTS FOLDER...");
        }
        Map<String, byte[]> entries = read(Path.of(args[0]));
        entries.putAll(Linker.link(classesIn(entries, List.of(args).subList(3, args.length)), args[2]));
        write(entries, Path.of(args[1]));
    }

    private static List<byte[]> classesIn(Map<String, byte[]> entries, List<String> folders) {
        for (String folder : folders) {
            if (entries.keySet().stream().noneMatch(name -> name.startsWith(folder))) {
                throw new IllegalArgumentException("the jar has nothing in " + folder);
            }
        }
        return entries.entrySet().stream()
                .filter(entry -> entry.getKey().endsWith(".class"))
                .filter(entry -> folders.stream().anyMatch(entry.getKey()::startsWith))
                .map(Map.Entry::getValue)
                .toList();
    }

    private static Map<String, byte[]> read(Path jar) throws IOException {
        Map<String, byte[]> entries = new LinkedHashMap<>();
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                try (InputStream in = zip.getInputStream(entry)) {
                    entries.put(entry.getName(), in.readAllBytes());
                }
            }
        }
        return entries;
    }

    private static void write(Map<String, byte[]> entries, Path jar) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(jar)))) {
            for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
                ZipEntry header = new ZipEntry(entry.getKey());
                header.setTimeLocal(DATE);
                zip.putNextEntry(header);
                zip.write(entry.getValue());
            }
        }
    }
}
