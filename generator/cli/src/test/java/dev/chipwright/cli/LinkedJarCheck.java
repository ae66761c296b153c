package dev.chipwright.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.palantir.javapoet.TypeSpec;
import dev.chipwright.spec.Specs;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import org.junit.jupiter.api.Test;

/** Runs once the jar is built, with that jar first on the class path. */
class LinkedJarCheck {
    private static final Path JAR = Cli.ROOT.resolve("generator/cli/target/chipwright.jar");

    @Test
    void theTestsRunAgainstTheJar() throws Exception {
        for (Class<?> type : List.of(Main.class, Specs.class, TypeSpec.class)) {
            assertThat(Path.of(type.getProtectionDomain()
                            .getCodeSource()
                            .getLocation()
                            .toURI()))
                    .isEqualTo(JAR);
        }
    }

    @Test
    void everyRewrittenClassPassesTheVerifier() throws IOException, ReflectiveOperationException {
        List<String> names;
        try (JarFile jar = new JarFile(JAR.toFile())) {
            names = jar.stream()
                    .map(JarEntry::getName)
                    .filter(name -> name.matches("(dev/chipwright|com/palantir|org/snakeyaml)/.*(?<!-info)\\.class"))
                    .map(name -> name.replace(".class", "").replace('/', '.'))
                    .toList();
        }
        for (String name : names) {
            Class<?> type = Class.forName(name);
            if (name.contains("$Lambda$")) {
                assertThat(type.getNestHost()).as(name).isNotEqualTo(type);
            }
        }
        assertThat(names).filteredOn(name -> name.contains("$Lambda$")).hasSizeGreaterThan(500);
    }
}
