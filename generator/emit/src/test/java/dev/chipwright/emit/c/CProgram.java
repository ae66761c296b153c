package dev.chipwright.emit.c;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.chipwright.emit.output.GeneratedFile;
import dev.chipwright.emit.render.Samples;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** One source, compiled without a warning as C99 and as C++17. Both programs must print the same. */
final class CProgram {
    private static final List<String> WARNINGS =
            List.of("-Wall", "-Wextra", "-pedantic", "-Werror", "-Wconversion", "-Wshadow");

    private final Path folder;

    CProgram(Path folder, List<GeneratedFile> headers, String source) throws IOException, InterruptedException {
        this.folder = folder;
        Optional<Path> gcc = Samples.program("gcc");
        Optional<Path> gxx = Samples.program("g++");
        assumeTrue(gcc.isPresent() && gxx.isPresent(), "gcc and g++ are not on the path");
        StringBuilder text = new StringBuilder();
        for (GeneratedFile header : headers) {
            Files.writeString(folder.resolve(header.path()), header.text());
            text.append(("#include \"" + header.path() + "\"\n").repeat(2));
        }
        Files.writeString(folder.resolve("main.c"), text + "#include <stdio.h>\n" + source);
        compile(gcc.get().toString(), "-std=c99", "-o", "c99", "main.c");
        compile(gxx.get().toString(), "-std=c++17", "-o", "cpp17", "-x", "c++", "main.c");
    }

    List<String> run(String input) throws IOException, InterruptedException {
        List<String> output = execute(input, List.of(folder.resolve("c99").toString()));
        assertThat(execute(input, List.of(folder.resolve("cpp17").toString()))).isEqualTo(output);
        return output;
    }

    private void compile(String... command) throws IOException, InterruptedException {
        List<String> whole = new ArrayList<>(List.of(command));
        whole.addAll(WARNINGS);
        assertThat(execute("", whole)).isEmpty();
    }

    private List<String> execute(String input, List<String> command) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectInput(Files.writeString(folder.resolve("input"), input).toFile())
                .redirectErrorStream(true)
                .start();
        List<String> output = process.inputReader().lines().toList();
        assertThat(process.waitFor()).as(() -> String.join("\n", output)).isZero();
        return output;
    }
}
