package dev.chipwright.emit.java;

import dev.chipwright.emit.output.GeneratedFile;
import dev.chipwright.runtime.Command;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;

/** Compiles sources against the runtime alone, and fails on any warning of the compiler or of doclint. */
public final class Javac {
    private Javac() {}

    /** The folder or jar with the runtime's classes. */
    public static Path runtime() {
        try {
            return Path.of(Command.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI());
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Returns a new folder with the classes. */
    public static Path compile(List<GeneratedFile> files, String... moreOptions) {
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
        try (var manager = compiler.getStandardFileManager(diagnostics, Locale.ROOT, null)) {
            Path out = Files.createTempDirectory(Files.createDirectories(Path.of("target", "compiled")), "");
            List<String> options = new ArrayList<>(List.of("-Xlint:all", "-Xdoclint:all/protected", "-proc:none"));
            options.addAll(List.of("-d", out.toString(), "-classpath", runtime().toString()));
            options.addAll(List.of(moreOptions));
            List<JavaFileObject> sources = files.stream().map(Javac::source).toList();
            compiler.getTask(null, manager, diagnostics, options, null, sources).call();
            if (!diagnostics.getDiagnostics().isEmpty()) {
                throw new AssertionError(diagnostics.getDiagnostics().stream()
                        .limit(10)
                        .map(Object::toString)
                        .collect(Collectors.joining("\n")));
            }
            return out;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static ClassLoader loader(Path classes, ClassLoader parent) {
        try {
            return new URLClassLoader(new URL[] {classes.toUri().toURL()}, parent);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static JavaFileObject source(GeneratedFile file) {
        return new SimpleJavaFileObject(URI.create("string:///" + file.path()), JavaFileObject.Kind.SOURCE) {
            @Override
            public CharSequence getCharContent(boolean ignoreEncodingErrors) {
                return file.text();
            }
        };
    }
}
