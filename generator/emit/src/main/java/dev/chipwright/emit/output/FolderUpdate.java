package dev.chipwright.emit.output;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Changes several files as nearly at once as a file system allows: all new content is on disk before the first old
 * file is replaced, so a full disk or a read-only folder leaves the old output whole.
 */
final class FolderUpdate {
    private final Path root;

    /** Staged files and new folders, the latest first. */
    private final Deque<Path> created = new ArrayDeque<>();

    FolderUpdate(Path root) {
        this.root = root;
    }

    void apply(Map<Path, byte[]> writes, List<Path> deletions) throws IOException {
        try {
            Map<Path, Path> staged = new LinkedHashMap<>();
            for (Map.Entry<Path, byte[]> write : writes.entrySet()) {
                createFolder(write.getKey().getParent());
                Path file = OutputFiles.stage(write.getKey(), out -> out.write(write.getValue()));
                created.push(file);
                staged.put(file, write.getKey());
            }
            for (Map.Entry<Path, Path> move : staged.entrySet()) {
                OutputFiles.commit(move.getKey(), move.getValue());
            }
        } catch (IOException | RuntimeException e) {
            undo(e);
            throw e;
        }
        for (Path file : deletions) {
            Files.deleteIfExists(file);
            deleteIfEmpty(file.getParent());
        }
    }

    private void createFolder(@Nullable Path folder) throws IOException {
        if (folder != null && !Files.isDirectory(folder)) {
            createFolder(folder.getParent());
            Files.createDirectories(folder);
            created.push(folder);
        }
    }

    private void undo(Exception cause) {
        for (Path path : created) {
            try {
                Files.deleteIfExists(path);
            } catch (IOException e) {
                cause.addSuppressed(e);
            }
        }
    }

    private void deleteIfEmpty(@Nullable Path folder) throws IOException {
        if (folder == null || folder.equals(root) || !Files.isDirectory(folder, LinkOption.NOFOLLOW_LINKS)) {
            return;
        }
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
            if (entries.iterator().hasNext()) {
                return;
            }
        }
        Files.delete(folder);
        deleteIfEmpty(folder.getParent());
    }
}
