package dev.chipwright.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.chipwright.emit.output.GeneratedFile;
import dev.chipwright.runtime.Display;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;

/** Compiles generated sources against the runtime that this program carries, all in memory. */
final class DriverCompiler {
    private DriverCompiler() {}

    /** A loader of the compiled classes. */
    static ClassLoader compile(List<GeneratedFile> files) throws IOException {
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        if (compiler == null) {
            throw Failure.usage("play compiles the driver, so it needs a JDK; " + System.getProperty("java.home")
                    + " has no compiler");
        }
        DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
        Classes classes = new Classes();
        try (StandardJavaFileManager disk = compiler.getStandardFileManager(diagnostics, Locale.ROOT, UTF_8)) {
            disk.setLocationFromPaths(StandardLocation.CLASS_PATH, List.of(runtimeLocation()));
            disk.setLocationFromPaths(StandardLocation.SOURCE_PATH, List.of());
            JavaFileManager memory = new ForwardingJavaFileManager<>(disk) {
                @Override
                public JavaFileObject getJavaFileForOutput(
                        Location location, String className, JavaFileObject.Kind kind, FileObject sibling) {
                    return classes.create(className);
                }
            };
            List<JavaFileObject> sources =
                    files.stream().map(DriverCompiler::source).toList();
            if (!compiler.getTask(Writer.nullWriter(), memory, diagnostics, List.of("-proc:none"), null, sources)
                    .call()) {
                throw new IllegalStateException("the generated driver does not compile: " + errors(diagnostics));
            }
        }
        return classes;
    }

    private static Path runtimeLocation() throws IOException {
        try {
            return Path.of(Display.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI());
        } catch (URISyntaxException e) {
            throw new IOException("cannot locate Chipwright's own jar: " + e.getInput(), e);
        }
    }

    private static JavaFileObject source(GeneratedFile file) {
        return new SimpleJavaFileObject(URI.create("memory:/" + file.path()), JavaFileObject.Kind.SOURCE) {
            @Override
            public CharSequence getCharContent(boolean ignoreEncodingErrors) {
                return file.text();
            }
        };
    }

    private static String errors(DiagnosticCollector<JavaFileObject> diagnostics) {
        return diagnostics.getDiagnostics().stream()
                .filter(d -> d.getKind() == Diagnostic.Kind.ERROR)
                .limit(3)
                .map(Object::toString)
                .collect(Collectors.joining("\n"));
    }

    /** The output of the compiler, and its loader. */
    private static final class Classes extends ClassLoader {
        private final Map<String, ByteArrayOutputStream> compiled = new HashMap<>();

        Classes() {
            super(Display.class.getClassLoader());
        }

        JavaFileObject create(String name) {
            return new SimpleJavaFileObject(URI.create("memory:/" + name + ".class"), JavaFileObject.Kind.CLASS) {
                @Override
                public OutputStream openOutputStream() {
                    return compiled.computeIfAbsent(name, key -> new ByteArrayOutputStream());
                }
            };
        }

        @Override
        protected Class<?> findClass(String name) throws ClassNotFoundException {
            ByteArrayOutputStream bytes = compiled.get(name);
            if (bytes == null) {
                throw new ClassNotFoundException(name);
            }
            return defineClass(name, bytes.toByteArray(), 0, bytes.size());
        }
    }
}
