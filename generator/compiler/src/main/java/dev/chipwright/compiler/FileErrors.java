package dev.chipwright.compiler;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.util.Objects;

/** Words for the file system's exceptions, many of which say only a path. */
public final class FileErrors {
    private FileErrors() {}

    /** The file, where it is known, and the cause. */
    public static String describe(IOException e) {
        return e instanceof FileSystemException failure && failure.getFile() != null
                ? failure.getFile() + ": " + cause(e)
                : cause(e);
    }

    public static String cause(IOException e) {
        String given = e instanceof FileSystemException failure ? failure.getReason() : e.getMessage();
        return Objects.requireNonNullElseGet(given, () -> causeByType(e));
    }

    private static String causeByType(IOException e) {
        if (e instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        if (e instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (e instanceof NotDirectoryException || e instanceof FileAlreadyExistsException) {
            return "a file is in the way of a folder";
        }
        return "cannot be read or written";
    }
}
