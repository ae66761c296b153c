package dev.chipwright.decoder.capture;

import dev.chipwright.decoder.traffic.RefusedInputException;
import dev.chipwright.decoder.wave.SigrokSession;
import dev.chipwright.decoder.wave.Waveform;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipFile;

/** Opens compressed input, within limits that a hostile archive cannot pass. */
final class Archives {
    /** The directory of a ZIP archive is held in memory. A session of the largest size needs under 100 KB. */
    private static final long LARGEST_DIRECTORY = 8 << 20;

    private static final long LARGEST_PIPED = 1 << 30;
    private static final int END_RECORD = 22;
    private static final int END_SIGNATURE = 0x06054B50;
    private static final int ZIP64_SIGNATURE = 0x06064B50;
    private static final int ZIP64_LOCATOR = 0x07064B50;

    private Archives() {}

    static InputStream gunzip(InputStream in) throws IOException {
        return limited(
                new GZIPInputStream(in, 1 << 16),
                SigrokSession.MOST_BYTES,
                "it unpacks to more than the limit of 4 GB");
    }

    /** A ZIP archive is read from its end, so one that comes through a pipe is first saved. */
    static void readZip(InputStream in, Optional<Path> file, Waveform waveform) throws IOException {
        if (file.isPresent()) {
            readZip(file.get(), waveform);
            return;
        }
        Path saved = Files.createTempFile("chipwright", ".sr");
        try {
            try (OutputStream out = Files.newOutputStream(saved)) {
                limited(in, LARGEST_PIPED, "it is larger than the limit of 1 GB for a pipe; give it as a file")
                        .transferTo(out);
            }
            readZip(saved, waveform);
        } finally {
            Files.delete(saved);
        }
    }

    private static void readZip(Path file, Waveform waveform) throws IOException {
        requireSmallDirectory(file);
        try (var archive = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
            if (!SigrokSession.isOne(archive)) {
                throw BinaryFiles.refusal(archive);
            }
            SigrokSession.read(archive, waveform);
        }
    }

    /** Looks at every end record that the JDK could choose, since it allocates whatever that record states. */
    private static void requireSmallDirectory(Path file) throws IOException {
        try (FileChannel channel = FileChannel.open(file)) {
            int length = (int) Math.min(channel.size(), END_RECORD + 0xFFFF + 128);
            ByteBuffer tail = read(channel, channel.size() - length, length);
            for (int at = length - END_RECORD; at >= 0; at--) {
                if (tail.getInt(at) != END_SIGNATURE) {
                    continue;
                }
                long size = Integer.toUnsignedLong(tail.getInt(at + 12));
                long record = at >= 20 && tail.getInt(at - 20) == ZIP64_LOCATOR ? tail.getLong(at - 12) : -1;
                ByteBuffer zip64 = read(channel, record < 0 ? channel.size() : Math.min(record, channel.size()), 56);
                if (zip64.getInt(0) == ZIP64_SIGNATURE) {
                    size = zip64.getLong(32) < 0 || zip64.getLong(32) > LARGEST_DIRECTORY
                            ? Long.MAX_VALUE
                            : zip64.getLong(40);
                }
                boolean last = at + END_RECORD + Short.toUnsignedInt(tail.getShort(at + 20)) == length;
                if ((size < 0 || size > LARGEST_DIRECTORY) && (last || size <= channel.size())) {
                    throw refusal("its list of entries is larger than the limit of 8 MB");
                }
            }
        }
    }

    private static ByteBuffer read(FileChannel channel, long position, int length) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(length).order(ByteOrder.LITTLE_ENDIAN);
        for (int count = 0; count >= 0 && bytes.hasRemaining(); ) {
            count = channel.read(bytes, position + bytes.position());
        }
        return bytes;
    }

    static RefusedInputException refusal(String reason) {
        return new RefusedInputException("this archive cannot be read: " + reason + ".");
    }

    private static InputStream limited(InputStream source, long most, String reason) {
        return new FilterInputStream(source) {
            private long total;

            @Override
            public int read(byte[] bytes, int offset, int length) throws IOException {
                int count = super.read(bytes, offset, length);
                total += Math.max(count, 0);
                if (total > most) {
                    throw refusal(reason);
                }
                return count;
            }
        };
    }
}
