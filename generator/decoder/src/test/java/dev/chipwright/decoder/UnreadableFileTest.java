package dev.chipwright.decoder;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.chipwright.decoder.traffic.RefusedInputException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** A file that cannot be read gets one message, which names its format or the limit that it passes. */
class UnreadableFileTest {
    @Test
    void aSessionWhoseMetadataFailsItsChecksumIsRefused() throws IOException {
        byte[] session = Decoded.fault("session.sr");
        // The directory comes last, and there an entry's checksum stands 30 bytes before its name.
        session[new String(session, StandardCharsets.ISO_8859_1).lastIndexOf("metadata") - 30] ^= 1;
        assertThatThrownBy(() -> Decoded.of(Decoded.decoder("st7565p"), session))
                .hasMessage("this sigrok session cannot be read: its metadata is damaged.");
    }

    private static final byte[] METADATA = bytes("[device 1]\ncapturefile=logic-1\nunitsize=1\nprobe1=CLK\n");

    private static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.ISO_8859_1);
    }

    /** Changes the size that the directory states for each chunk. */
    private static byte[] withChunksOf(int size, int count) throws IOException {
        Map<String, byte[]> entries = new LinkedHashMap<>(Map.of("metadata", METADATA));
        IntStream.rangeClosed(1, count).forEach(i -> entries.put("logic-1-" + i, new byte[1000]));
        ByteBuffer zip = ByteBuffer.wrap(Waves.zip(entries)).order(ByteOrder.LITTLE_ENDIAN);
        for (int at = 0; at < zip.limit() - 28; at++) {
            if (zip.getInt(at) == 0x02014B50 && zip.getInt(at + 24) == 1000) {
                zip.putInt(at + 24, size);
            }
        }
        return zip.array();
    }

    static Stream<Arguments> files() throws IOException {
        byte[] noise = new byte[3000];
        new Random(1).nextBytes(noise);
        byte[] session = withChunksOf(1000, 1);
        byte[] hugeDirectory = session.clone();
        ByteBuffer.wrap(hugeDirectory).order(ByteOrder.LITTLE_ENDIAN).putInt(session.length - 10, 1 << 30);
        return Stream.of(
                Arguments.of("Saleae Logic 2 (.sal)", Waves.zip(Map.of("meta.json", bytes("{}")))),
                Arguments.of("a binary export of Saleae Logic 2", bytes("<SALEAE>\0\0\0\0")),
                Arguments.of("DSView", Waves.zip(Map.of("header", bytes("[version]")))),
                Arguments.of("a PNG picture", bytes("\u0089PNG\r\n")),
                Arguments.of("a binary file of no known format", noise),
                Arguments.of("a binary file of no known format", new byte[100]),
                Arguments.of("damaged or cut off", Arrays.copyOf(session, session.length / 2)),
                Arguments.of("damaged or cut off", bytes("\u001F\u008B\b\0")),
                Arguments.of("the limit of 4 GB", withChunksOf(Integer.MAX_VALUE, 3)),
                Arguments.of("more than the size that it states", withChunksOf(10, 1)),
                Arguments.of("the limit of 8 MB", hugeDirectory),
                Arguments.of("the limit of 64 KB", Waves.zip(Map.of("metadata", new byte[1 << 20]))),
                Arguments.of("unitsize", Waves.zip(Map.of("metadata", bytes("unitsize=1000000")))),
                Arguments.of("logic-1-1 is missing", Waves.zip(Map.of("metadata", METADATA, "logic-1-2", noise))),
                Arguments.of("ends before its $enddefinitions", bytes("$var wire 1 a CS $end")));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("files")
    void isRefused(String message, byte[] file) {
        assertThatThrownBy(() -> Decoded.of(Decoded.decoder("st7565p"), file))
                .isInstanceOf(RefusedInputException.class)
                .hasMessageContaining(message);
    }
}
