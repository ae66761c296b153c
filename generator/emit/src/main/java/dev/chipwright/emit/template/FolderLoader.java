package dev.chipwright.emit.template;

import dev.chipwright.model.text.TextFiles;
import freemarker.cache.TemplateLoader;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Loads the files in and below one folder, decoded like a spec. A link that leads out of the folder is refused. */
final class FolderLoader implements TemplateLoader {
    static final long MAX_BYTES = 1 << 20;

    private final Path folder;

    FolderLoader(Path folder) throws IOException {
        this.folder = folder.toRealPath();
    }

    @Override
    public @Nullable Object findTemplateSource(String name) throws IOException {
        Path file;
        try {
            file = folder.resolve(name);
        } catch (InvalidPathException e) {
            return null;
        }
        if (!Files.isRegularFile(file)) {
            return null;
        }
        if (!file.toRealPath().startsWith(folder)) {
            throw new IOException("it lies outside the template's folder");
        }
        return file;
    }

    @Override
    public long getLastModified(Object source) {
        return -1;
    }

    @Override
    public Reader getReader(Object source, String encoding) throws IOException {
        return new StringReader(TextFiles.read((Path) source, MAX_BYTES).text());
    }

    @Override
    public void closeTemplateSource(Object source) {
        // The file was closed when it had been read.
    }
}
