package dev.chipwright.maven;

import java.io.IOException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;

/** Reports every error in the project's specs and panels, and writes nothing. */
@Mojo(name = "check", defaultPhase = LifecyclePhase.VALIDATE, threadSafe = true)
public final class CheckMojo extends SpecsMojo {
    @Override
    void run() throws IOException, MojoFailureException {
        getLog().info("Checked " + readSpecs(select().tryingPictures()).summary());
    }
}
