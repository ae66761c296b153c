package dev.chipwright.emit.output;

import dev.chipwright.compiler.FileErrors;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.concurrent.ThreadLocalRandom;

/** Writes a file so that a reader sees all of the old content or all of the new. */
public final class OutputFiles {
    /** Content that is produced as it is written. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private OutputFiles() {}

    /** Creates or replaces a file that the user named, with its folder. A link is followed; a mode is kept. */
    public static void write(Path file, byte[] content) throws IOException {
        write(file, out -> out.write(content));
    }

    /** The same for content of any length. If producing it fails, the old file stays. */
    public static void write(Path file, Content content) throws IOException {
        boolean exists = Files.exists(file);
        if (exists && !Files.isRegularFile(file)) {
            // A pipe or a device, such as /dev/stdout, must not be replaced by a file.
            try (OutputStream out = Files.newOutputStream(file, StandardOpenOption.WRITE)) {
                content.writeTo(out);
            }
            return;
        }
        Path target = exists ? file.toRealPath() : file;
        Path folder = target.getParent();
        if (folder != null && !Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        Path staged = stage(target, content);
        try {
            PosixFileAttributeView old = Files.getFileAttributeView(target, PosixFileAttributeView.class);
            if (exists && old != null) {
                Files.setPosixFilePermissions(staged, old.readAttributes().permissions());
            }
            commit(staged, target);
        } finally {
            Files.deleteIfExists(staged);
        }
    }

    /** Writes the content beside its target. Files.createTempFile would give it a mode that only its owner can read. */
    static Path stage(Path target, Content content) throws IOException {
        Path staged = target.resolveSibling(
                ".chipwright-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
        boolean complete = false;
        try {
            try (OutputStream out = Files.newOutputStream(staged, StandardOpenOption.CREATE_NEW)) {
                content.writeTo(out);
            }
            complete = true;
            return staged;
        } catch (IOException e) {
            throw new FileSystemException(target.toString(), null, FileErrors.cause(e));
        } finally {
            if (!complete && Files.exists(staged)) {
                Files.delete(staged);
            }
        }
    }

    static void commit(Path staged, Path target) throws IOException {
        Files.move(staged, target, StandardCopyOption.ATOMIC_MOVE);
    }
}
