package dev.chipwright.model;

import static org.assertj.core.api.Assertions.assertThat;

import dev.chipwright.model.eval.Evaluator;
import dev.chipwright.model.eval.Values;
import dev.chipwright.model.print.ExprPrinter;
import java.util.Map;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExpressionsTest {
    /** B is unknown. */
    private static final Values STATE = Values.of(Map.of("A", 0b1101_0110, "F", 0));

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            1 + 2 * 3;            7
            10 - 4 - 3;           3
            7 / 2;                3.5
            -7 % 4;               -3
            floor(-7 / 2);        -4
            1 << 2 + 1;           8
            A & 0x0F == 6;        1
            1 | 2 ^ 3 & 5;        3
            A[7:4] + A[1];        14
            D6h - 0b110;          208
            F ? 1 : A ? 2 : 3;    2
            !F + 1;               2
            0.1 + 0.2;            0.3
            1 / 128;              0.007812
            -0.0 == 0;            1
            min(3, 2.5, A);       2.5
            max(3, abs(-4));      4
            pick(2, 9, 9, 12);    12
            F && B;               0
            A || B;               1
            pick(0, 5, B);        5
            B && F;
            A / F;
            A % F;
            pick(A, 1, 2);
            """)
    void evaluates(String text, Double expected) {
        Chip chip = Samples.withExpression(text).orElseThrow();
        assertThat(new Evaluator(chip).quantity("q", STATE))
                .isEqualTo(expected == null ? OptionalDouble.empty() : OptionalDouble.of(expected));
    }

    @Test
    void aSliceNeedsOnlyItsOwnBits() {
        Values lowNibble = (id, mask) -> (mask & 0xF0) == 0 ? 0x0A : Values.UNKNOWN;
        assertThat(new Evaluator(Samples.withExpression("A[3:1]").orElseThrow()).quantity("q", lowNibble))
                .hasValue(5);
        assertThat(new Evaluator(Samples.withExpression("A[4:1]").orElseThrow()).quantity("q", lowNibble))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            ((A)+(B*2));              A + B * 2
            A-(B-1);                  A - (B - 1)
            (A<B)==F;                 (A < B) == F
            (F?A:B)?1.0:-(A+1);       (F ? A : B) ? 1.0 : -(A + 1)
            MAX(a,b[3:3]);            max(A, B[3])
            """)
    void printsWithTheBracketsThatItNeeds(String text, String printed) {
        assertThat(ExprPrinter.print(parse(text))).isEqualTo(printed);
        assertThat(parse(printed)).isEqualTo(parse(text));
    }

    static Expr parse(String text) {
        return Samples.withExpression(text).orElseThrow().quantities().get(0).is();
    }
}
