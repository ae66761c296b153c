package dev.chipwright.prelink;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.chipwright.prelink.sample.Cases;
import dev.chipwright.prelink.sample.Marked;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PrelinkTest {
    private static final String FOLDER = "dev/chipwright/prelink/sample/";

    @TempDir
    static Path temp;

    private static URLClassLoader linked;

    @BeforeAll
    static void link() throws Exception {
        Path classes = Path.of(
                Cases.class.getProtectionDomain().getCodeSource().getLocation().toURI());
        ToolProvider.findFirst("jar")
                .orElseThrow()
                .run(System.out, System.err, "cf", temp.resolve("in.jar").toString(), "-C", classes.toString(), FOLDER);
        linked = new URLClassLoader(new URL[] {link("out.jar", FOLDER).toUri().toURL()}, null);
    }

    @AfterAll
    static void close() throws IOException {
        linked.close();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            captures       | =70000000000 3.5 7
            references     | [a, 2, Point[x=3, y=4], 5, 7]
            conversions    | [7, 2.5, 9, 65.0, 66, x]
            droppedResults | [1]
            inAnInterface  | 3 for you
            wrongArgument  | refused
            concatenation  | 77Atrue3.5nullPoint[x=7, y=1].
            accessors      | 17
            """)
    void givesWhatTheJvmGives(String method, String expected) throws Exception {
        assertThat(call(Cases.class, method)).isEqualTo(expected);
        assertThat(call(linked.loadClass(Cases.class.getName()), method)).isEqualTo(expected);
    }

    @Test
    void takesTheShortcuts() throws Exception {
        assertThat(call(linked.loadClass(Cases.class.getName()), "shortcuts")).isEqualTo("<aa>[ff]");
    }

    @Test
    void leavesNothingToLinkButTheRareKinds() throws Exception {
        assertThat(classFile(Cases.class)).doesNotContain("LambdaMetafactory", "StringConcatFactory");
        assertThat(classFile(Cases.Dynamic.class)).contains("altMetafactory", "StringConcatFactory");
        assertThat(call(linked.loadClass(Cases.Dynamic.class.getName()), "leftAlone"))
                .isEqualTo("\u0001-1");
    }

    @Test
    void opensOnlyTheFieldsThatItReads() throws Exception {
        assertThat(modifiers("$Point", "x")).isEqualTo("public final");
        assertThat(modifiers("$Open", "value")).isEqualTo("private");
    }

    @Test
    void theSameJarGivesTheSameBytes() throws IOException {
        assertThat(link("again.jar", FOLDER)).hasSameBinaryContentAs(temp.resolve("out.jar"));
    }

    @Test
    void refusesAFolderThatIsNotThere() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> link("none.jar", "org/moved/"))
                .withMessage("the jar has nothing in org/moved/");
    }

    private static Path link(String name, String folder) throws IOException {
        Path jar = temp.resolve(name);
        Prelink.main(new String[] {temp.resolve("in.jar").toString(), jar.toString(), Marked.class.getName(), folder});
        return jar;
    }

    private static String call(Class<?> type, String method) throws ReflectiveOperationException {
        return type.getMethod(method)
                .invoke(type.getConstructor().newInstance())
                .toString();
    }

    private static String modifiers(String nested, String field) throws ReflectiveOperationException {
        return Modifier.toString(linked.loadClass(Cases.class.getName() + nested)
                .getDeclaredField(field)
                .getModifiers());
    }

    private static String classFile(Class<?> type) throws IOException {
        try (var in = linked.getResourceAsStream(type.getName().replace('.', '/') + ".class")) {
            return new String(in.readAllBytes(), ISO_8859_1);
        }
    }
}
