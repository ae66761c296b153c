package dev.chipwright.cli.image;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.chipwright.awt.Dither;
import dev.chipwright.awt.Images;
import dev.chipwright.runtime.graphics.Framebuffer;
import java.awt.image.BufferedImage;
import java.awt.image.IndexColorModel;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Pictures are written here as their rows of levels, from 0 for white to 3 for black. */
class ImageFilesTest {
    static Stream<Arguments> netpbm() {
        return Stream.of(
                Arguments.of("P1\n# a comment\n3 2\n1 0 0\n011", List.of("300 033")),
                Arguments.of("\357\273\277P1\r\n2 1 \r\n1 0\r\n\r\n", List.of("30")),
                Arguments.of(new String("\uFEFFP1 2 1 1 0".getBytes(UTF_16LE), ISO_8859_1), List.of("30")),
                Arguments.of("P2 4#width\n1 3 3 2 1 0", List.of("0123")),
                Arguments.of("P3 2 1 255 255 255 0 0 0 255", List.of("03")),
                Arguments.of("P4\n9 2\n\200\377\001\177", List.of("300000003 000000030")),
                Arguments.of("P4 8 1# pixels that look like a space\n ", List.of("00300000")),
                Arguments.of("P5 2 1 255\n\n\252", List.of("31")),
                Arguments.of("P5 2 1 65535\n\377\000\000\377", List.of("03")),
                Arguments.of("P6 1 1 255\n\125\125\125", List.of("2")),
                Arguments.of("P4 1 1\n\200P4 2 1\n\100\nP2 1 1 3 1\n", List.of("3", "03", "2")));
    }

    @ParameterizedTest
    @MethodSource
    void netpbm(String file, List<String> pictures) throws IOException {
        assertThat(read(file.getBytes(ISO_8859_1))).isEqualTo(pictures);
    }

    @ParameterizedTest
    @ValueSource(strings = {"P3 2 1 15 15 0 1 0 15 0", "P6 2 1 255\n\377\000\021\000\377\000"})
    void ppmKeepsItsColours(String file) throws IOException {
        int[] pixels = new int[2];
        ImageFiles.read(
                new ByteArrayInputStream(file.getBytes(ISO_8859_1)), image -> image.getRGB(0, 0, 2, 1, pixels, 0, 2));
        assertThat(pixels).containsExactly(0xFFFF0011, 0xFF00FF00);
    }

    static Stream<Arguments> refusals() {
        return Stream.of(
                Arguments.of("", "not a PNG, JPEG, GIF, PBM, PGM or PPM picture"),
                Arguments.of("P4 8 1\nxP4 8 2\nx", "picture 2: the file ends before the last pixel"),
                Arguments.of("P4 8 1\nxx", "picture 1 is followed by more data"),
                Arguments.of("P4\r\n8 1\r\nx", "the header ends in CR LF"),
                Arguments.of("P1 1 1 2", "a pixel is neither 0 nor 1"),
                Arguments.of("P2 1 1 3 4", "a pixel is 4, above the maximum value 3"),
                Arguments.of("P2 1 1 0 0", "the maximum value is 0"),
                Arguments.of("P2 1 1 3 1.5", "a pixel is not a whole number"),
                Arguments.of("P5 0 1 255\n", "is empty"),
                Arguments.of("P4 2000000000 2000000000\n", "past the limit"),
                Arguments.of("P4 18446744073709551617 1\nx", "the width is far too large"));
    }

    @ParameterizedTest
    @MethodSource
    void refusals(String file, String message) {
        assertRefused(file.getBytes(ISO_8859_1), message);
    }

    @Test
    void aPngWithSixteenBitsAPaletteOrAlphaShowsAsItLooks() throws IOException {
        BufferedImage deep = new BufferedImage(4, 1, BufferedImage.TYPE_USHORT_GRAY);
        deep.getRaster().setPixels(0, 0, 4, 1, new int[] {0xFFFF, 0xAAAA, 0x5555, 0});
        BufferedImage alpha = new BufferedImage(3, 1, BufferedImage.TYPE_INT_ARGB);
        alpha.setRGB(0, 0, 3, 1, new int[] {0x00000000, 0x55000000, 0xFF000000}, 0, 3);

        assertThat(read(encode(deep, "png"))).containsExactly("0123");
        assertThat(read(encode(alpha, "png"))).containsExactly("013");
        assertThat(read(encode(indexed("#.-"), "png"))).containsExactly("300");
    }

    @Test
    void aHugePngIsRefusedByItsHeader() throws IOException {
        byte[] png = encode(indexed("#"), "png");
        ByteBuffer.wrap(png).putInt(16, 16_000).putInt(20, 16_000);

        assertRefused(png, "16000 x 16000 pixels is past the limit");
    }

    @ParameterizedTest
    @ValueSource(strings = {"png", "jpeg", "gif"})
    void aFileThatIsCutOffIsRefused(String format) throws IOException {
        BufferedImage noise = new BufferedImage(64, 64, BufferedImage.TYPE_BYTE_GRAY);
        noise.getRaster().setPixels(0, 0, 64, 64, new Random(1).ints(64 * 64).toArray());
        byte[] whole = encode(noise, format);

        assertRefused(Arrays.copyOf(whole, whole.length * 2 / 3), "damaged, cut off");
    }

    @Test
    void anAnimatedGifIsAssembledFromItsPatches() throws IOException {
        var file = new ByteArrayOutputStream();
        ImageWriter writer = ImageIO.getImageWritersByFormatName("gif").next();
        try (var stream = new MemoryCacheImageOutputStream(file)) {
            writer.setOutput(stream);
            writer.prepareWriteSequence(null);
            addPatch(writer, 0, "#...", "doNotDispose");
            addPatch(writer, 0, "-#", "restoreToPrevious");
            addPatch(writer, 2, "#", "restoreToBackgroundColor");
            addPatch(writer, 3, "#", "none");
            writer.endWriteSequence();
        }

        assertThat(read(file.toByteArray())).containsExactly("3000", "3300", "3030", "3003");
    }

    /** The stored picture is 16 x 8, and black in its top left pixel's block only. */
    @ParameterizedTest
    @CsvSource({
        "1, 16, 0, 0",
        "2, 16, 15, 0",
        "3, 16, 15, 7",
        "4, 16, 0, 7",
        "5, 8, 0, 0",
        "6, 8, 7, 0",
        "7, 8, 7, 15",
        "8, 8, 0, 15"
    })
    void aPhotographIsTurnedAsItsExifSays(int orientation, int width, int blackX, int blackY) throws IOException {
        BufferedImage stored = new BufferedImage(16, 8, BufferedImage.TYPE_INT_RGB);
        for (int i = 0; i < 16 * 8; i++) {
            stored.setRGB(i % 16, i / 16, i % 16 < 4 && i / 16 < 4 ? 0 : 0xFFFFFF);
        }
        byte[] jpeg = encode(stored, "jpeg");
        var file = new ByteArrayOutputStream();
        file.write(jpeg, 0, 20);
        file.write(HexFormat.of()
                .parseHex("FFE10022" + "457869660000" + "49492A0008000000" + "0100" + "1201030001000000" + "0"
                        + orientation + "000000" + "00000000"));
        file.write(jpeg, 20, jpeg.length - 20);

        String[] rows = read(file.toByteArray()).get(0).split(" ");

        assertThat(rows[0]).hasSize(width);
        assertThat(rows[blackY].charAt(blackX)).isEqualTo('3');
    }

    private static void addPatch(ImageWriter writer, int left, String pixels, String disposal) throws IOException {
        BufferedImage image = indexed(pixels);
        IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), null);
        String format = metadata.getNativeMetadataFormatName();
        IIOMetadataNode tree = (IIOMetadataNode) metadata.getAsTree(format);
        node(tree, "ImageDescriptor").setAttribute("imageLeftPosition", String.valueOf(left));
        node(tree, "GraphicControlExtension").setAttribute("disposalMethod", disposal);
        metadata.setFromTree(format, tree);
        writer.writeToSequence(new IIOImage(image, null, metadata), null);
    }

    private static IIOMetadataNode node(IIOMetadataNode tree, String name) {
        return (IIOMetadataNode) tree.getElementsByTagName(name).item(0);
    }

    /** One row, in which {@code #} is black, {@code .} white and {@code -} a transparent black. */
    private static BufferedImage indexed(String pixels) {
        byte[] gray = {0, -1, 0, 0};
        var image = new BufferedImage(
                pixels.length(), 1, BufferedImage.TYPE_BYTE_BINARY, new IndexColorModel(2, 4, gray, gray, gray, 2));
        image.getRaster()
                .setPixels(
                        0,
                        0,
                        pixels.length(),
                        1,
                        pixels.chars().map("#.-"::indexOf).toArray());
        return image;
    }

    private static byte[] encode(BufferedImage image, String format) throws IOException {
        var file = new ByteArrayOutputStream();
        assertThat(ImageIO.write(image, format, file)).isTrue();
        return file.toByteArray();
    }

    private static void assertRefused(byte[] file, String message) {
        assertThatThrownBy(() -> read(file))
                .isInstanceOf(BadImageException.class)
                .hasMessageContaining(message);
    }

    private static List<String> read(byte[] file) throws IOException {
        List<String> pictures = new ArrayList<>();
        ImageFiles.read(new ByteArrayInputStream(file), image -> {
            Framebuffer frame = new Framebuffer(image.getWidth(), image.getHeight(), 2);
            Images.draw(image, frame, 0, 0, Dither.NONE);
            pictures.add(frame.toString().strip().replace('\n', ' '));
        });
        return pictures;
    }
}
