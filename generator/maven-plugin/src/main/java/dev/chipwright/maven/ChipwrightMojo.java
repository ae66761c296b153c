package dev.chipwright.maven;

import dev.chipwright.compiler.FileErrors;
import dev.chipwright.compiler.GenerationException;
import dev.chipwright.model.diagnostic.Diagnostic;
import dev.chipwright.model.text.SafeText;
import java.io.IOException;
import java.util.List;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;

/** What all goals share: skipping, and failures that read as messages. */
abstract class ChipwrightMojo extends AbstractMojo {
    /** Whether to do nothing. */
    @Parameter(property = "chipwright.skip", defaultValue = "false")
    private boolean skip;

    @Override
    public final void execute() throws MojoFailureException {
        prepare();
        if (skip) {
            getLog().info("Skipped");
            return;
        }
        try {
            run();
        } catch (GenerationException e) {
            throw new MojoFailureException(SafeText.lines(String.valueOf(e.getMessage())), e);
        } catch (IOException e) {
            throw new MojoFailureException(SafeText.line(FileErrors.describe(e)));
        }
    }

    /** What must happen even when the goal is skipped. */
    void prepare() {}

    abstract void run() throws IOException, MojoFailureException;

    /** Logs line by line, so that each keeps its level and the caret stays under its column. */
    final void log(List<Diagnostic> diagnostics) {
        for (Diagnostic diagnostic : diagnostics) {
            diagnostic.render().lines().forEach(diagnostic.isError() ? getLog()::error : getLog()::warn);
        }
    }
}
