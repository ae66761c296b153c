package dev.chipwright.model.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.OptionalLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumbersTest {
    @ParameterizedTest
    @CsvSource({
        "31, 31",
        "0X1f, 31",
        "1FH, 31",
        "0b1_1111, 31",
        "0Bh, 11",
        "−5, -5",
        "007, 7",
        "010,",
        "0x,",
        "h,",
        "1e3,",
        "٣,",
        "9223372036854775808,"
    })
    void wholeNumbers(String text, Long value) {
        assertThat(Numbers.whole(text)).isEqualTo(value == null ? OptionalLong.empty() : OptionalLong.of(value));
    }

    @ParameterizedTest
    @CsvSource({"100ns, 100ns", "5 µs, 5us", "1.5MS, 1500us", "1000ms, 1s", "10,", "-1s,", "1e9s,"})
    void times(String text, String printed) {
        assertThat(Numbers.time(text).map(Numbers::format)).isEqualTo(Optional.ofNullable(printed));
    }

    @Test
    void equalDecimalsAreEqual() {
        assertThat(Numbers.decimal("100.0")).contains(new BigDecimal("100"));
        assertThat(Numbers.decimal("1e999999999")).isEmpty();
        assertThat(Numbers.frequency("3.4 MHz")).hasValue(3_400_000);
    }
}
