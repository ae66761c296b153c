package dev.chipwright.decoder.capture;

import dev.chipwright.decoder.traffic.RefusedInputException;
import dev.chipwright.model.text.BadTextException;
import dev.chipwright.model.text.TextFiles;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.zip.ZipFile;

/** Knows files that hold no text, and says what to export instead. */
final class BinaryFiles {
    static final int HEAD = 4096;

    private static final String FROM_LOGIC_2 =
            "In Logic 2, choose File, Export Data, and export the digital channels as CSV.";
    private static final String WHAT_IS_READ = "decode reads text, sigrok sessions (.sr), VCD and CSV.";

    /** {@code magic} has a character for each of the file's first bytes. */
    private record Kind(String magic, String name, String advice) {}

    private static final List<Kind> KINDS = List.of(
            new Kind("<SALEAE>", "a binary export of Saleae Logic 2", FROM_LOGIC_2),
            new Kind(
                    "\u007F\u0001\nData save",
                    "a capture of Saleae Logic 1 (.logicdata)",
                    "In Logic, choose Options, Export data, and export the digital channels as CSV or VCD."),
            new Kind("\u0089PNG", "a PNG picture", WHAT_IS_READ),
            new Kind("\u00FF\u00D8\u00FF", "a JPEG picture", WHAT_IS_READ),
            new Kind("GIF8", "a GIF picture", WHAT_IS_READ),
            new Kind("%PDF", "a PDF document", "Copy the code out of it into a text file."),
            new Kind("\u007FELF", "a compiled program (ELF)", "Give its source code."),
            new Kind("\u00D0\r\u00FE\u00ED", "a compiled device tree", "Turn it into text with dtc -I dtb -O dts."),
            new Kind("\u00D0\u00CF\u0011\u00E0", "an Office document", "Save it as CSV or as plain text."),
            new Kind("7z\u00BC\u00AF", "a 7-Zip archive", "Unpack it."),
            new Kind("Rar!\u001A", "a RAR archive", "Unpack it."),
            new Kind("\u00FD7zXZ", "an xz archive", "Unpack it."),
            new Kind("BZh", "a bzip2 archive", "Unpack it."),
            new Kind("\u001F\u008B", "a gzip archive within another", "Unpack it."),
            new Kind("PK\u0003\u0004", "a ZIP archive within another archive", "Unpack it."));

    private BinaryFiles() {}

    static boolean startsWith(byte[] head, String magic) {
        return new String(head, StandardCharsets.ISO_8859_1).startsWith(magic);
    }

    /** Refuses a file whose first bytes are not text in any encoding. */
    static void requireText(byte[] head) throws IOException {
        for (Kind kind : KINDS) {
            if (startsWith(head, kind.magic)) {
                throw refusal(kind.name, kind.advice);
            }
        }
        var text = new StringWriter();
        boolean broken = false;
        try (Reader reader = TextFiles.open(new ByteArrayInputStream(head))) {
            for (int c = reader.read(); c >= 0 && text.getBuffer().length() < HEAD / 8; c = reader.read()) {
                text.write(c);
            }
        } catch (BadTextException e) {
            // With a byte-order mark it is damaged text, of which the reading itself says more.
            broken = head[0] >= 0 && head[1] >= 0;
        }
        long controls = text.toString()
                .chars()
                .filter(c -> c < ' ' && "\t\n\r\f\u001A\u001B".indexOf(c) < 0)
                .count();
        boolean noAscii =
                text.getBuffer().length() >= HEAD / 8 && text.toString().chars().allMatch(c -> c > 0x7F);
        if (broken
                || noAscii
                || (controls > 1 && controls * 25 > text.getBuffer().length())) {
            throw refusal(
                    "a binary file of no known format",
                    WHAT_IS_READ + " Export the capture as one of those. Bare"
                            + " samples convert with sigrok-cli -I binary:numchannels=8:samplerate=RATE -i FILE -o capture.sr.");
        }
    }

    /** For an archive that is no sigrok session. */
    static RefusedInputException refusal(ZipFile archive) {
        if (archive.getEntry("meta.json") != null || archive.getEntry("digital-0.bin") != null) {
            return refusal("a capture of Saleae Logic 2 (.sal)", FROM_LOGIC_2);
        }
        if (archive.getEntry("header") != null) {
            return refusal(
                    "a capture of DSView (.dsl)", "In DSView, choose File, Export, and export it as VCD or CSV.");
        }
        return archive.getEntry("[Content_Types].xml") != null || archive.getEntry("mimetype") != null
                ? refusal("an Office document", "Save it as CSV or as plain text.")
                : refusal("a ZIP archive, but no sigrok session", "Unpack it. If it is Saleae's .sal: " + FROM_LOGIC_2);
    }

    private static RefusedInputException refusal(String format, String advice) {
        return new RefusedInputException("this is " + format + ", which cannot be read. " + advice);
    }
}
