package dev.chipwright.compiler.names;

import static org.assertj.core.api.Assertions.assertThat;

import dev.chipwright.compiler.CheckedSpecs;
import dev.chipwright.model.Chip;
import dev.chipwright.model.Source;
import dev.chipwright.model.diagnostic.Diagnostic;
import dev.chipwright.model.diagnostic.Result;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JavaNamesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1/9        | ONE_NINTH
            1/12       | ONE_TWELFTH
            1/49       | ONE_49
            2/3        | TWO_THIRDS
            4x         | FOUR_X
            up to 4x   | UP_TO_4X
            77 Hz      | SEVENTY_SEVEN_HZ
            110 kHz    | ONE_HUNDRED_TEN_KHZ
            3.05 V     | THREE_POINT_ZERO_FIVE_V
            -0.05 %/°C | MINUS_0_05_PERCENT_DEG_C
            00         | ZERO_ZERO
            V+         | V_PLUS
            n-line     | N_LINE
            powerDown  | POWER_DOWN
            Größe µA   | GROSSE_UA
            音量       | U97F3_U91CF
            **         | U2A_U2A
            """)
    void aValuesNameGivesAConstant(String name, String constant) {
        assertThat(JavaNames.constant(name)).isEqualTo(constant);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            set volume   | SetVolume     | volume        | setVolume     | SetVolume
            function set | FunctionSet   | functionSet   | functionSet   | FunctionSet
            default      | Default       | defaultCommand| defaultValue  | Default
            set default  | SetDefault    | setDefault    | setDefault    | SetDefault
            set 2 lines  | Set2Lines     | twoLines      | set2Lines     | Set2Lines
            string       | StringCommand | string        | string        | StringValue
            wait         | Wait          | waitCommand   | waitValue     | Wait
            name         | Name          | name          | nameValue     | Name
            gray 1 23    | Gray1_23      | gray1_23      | gray1_23      | Gray1_23
            """)
    void aNameGivesTypesAndMembers(String name, String record, String method, String member, String enumType) {
        Chip chip = read("A: {bits: 1, name: " + name + "}", name + ": {bits: 0000 000 A}")
                .orElseThrow();
        assertThat(JavaNames.recordType(chip.commands().get(0))).isEqualTo(record);
        assertThat(JavaNames.method(chip.commands().get(0))).isEqualTo(method);
        assertThat(JavaNames.member(chip.registers().get(0))).isEqualTo(member);
        assertThat(JavaNames.enumType(chip.registers().get(0))).isEqualTo(enumType);
    }

    @Test
    void anyTextGivesAShortAsciiIdentifier() {
        Random random = new Random(1);
        for (int i = 0; i < 5000; i++) {
            StringBuilder text = new StringBuilder();
            for (int length = random.nextInt(random.nextBoolean() ? 6 : 200); length > 0; length--) {
                text.appendCodePoint(random.nextInt(random.nextInt(4) == 0 ? 0x20000 : 0x80));
            }
            IdentifierWords words = IdentifierWords.of(text.toString());
            assertThat(words.upperCamel()).matches("[A-Z]\\w{0,127}");
            assertThat(words.without("set").lowerCamel()).matches("[a-z]\\w{0,127}");
        }
    }

    @Test
    void aPartOfARegisterHasTheRangeThatOccurs() {
        Chip chip = read(
                        "X: {name: column, bits: 8, range: 0..131}, P: {name: page, bits: 5, range: 0..16}",
                        "high: {bits: '0001 X[7:4]'}, low: {bits: '0000 X[3] xx X[0]'}, mid: {bits: '0010 00 X[2:1]'},"
                                + " page: {bits: '1011 P[3:0]', sets: {'P[4]': 0}}, icons: {bits: 1111 1111, sets: {P: 16}}")
                .orElseThrow();
        JavaApi api = JavaApi.of(chip);
        assertThat(chip.commands().stream().flatMap(command -> api.parameters(command).stream()))
                .extracting(parameter -> parameter.name() + " " + parameter.range())
                .containsExactly(
                        "columnHigh 0..8", "columnBit3 0..1", "columnLow 0..1", "columnBits2To1 0..3", "page 0..15");
        assertThat(new SequenceApi(api).splits())
                .extracting(split -> split.register().id())
                .containsExactly("X");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            A: {bits: 1, name: all on}, B: {bits: 1, name: all-on} | c: {bits: 0000 00 A B} \
                | register A and register B are both allOn in Java
            A: {bits: 1, values: {0: 4x, 1: four x}} | c: {bits: 0000 000 A} \
                | value "4x" of A and value "four x" of A are both FOUR_X in Java
            A: {bits: 1} | set on: {bits: 0000 000 A}, on: {bits: 1000 000 A} \
                | command "set on" and command "on" are both on in Java
            A: {bits: 1} | no op: {bits: 0000 000 A}, noop: {bits: 1000 0000} \
                | command "no op" and command "noop" are both Noop in Java
            A: {bits: 2} | set a: {bits: '0000 000 A[0]'}, b: {bits: '1000 000 A[1]'} \
                | register A and command "set a" are both a in Java
            A: {bits: 1, name: demo, values: {0: x, 1: y}} | c: {bits: 0000 000 A} \
                | the chip and register A are both Demo in Java
            """)
    void namesThatMeetInJavaAreReportedOnce(String registers, String commands, String message) {
        List<Diagnostic> diagnostics = read(registers, commands).diagnostics();
        assertThat(diagnostics).extracting(Diagnostic::message).containsExactly(message);
    }

    private static Result<Chip> read(String registers, String commands) {
        String text = "format: 1\nchip: Demo\nregisters: {" + registers + "}\ncommands: {" + commands + "}\n";
        return CheckedSpecs.read(new Source("demo.yaml", text));
    }
}
