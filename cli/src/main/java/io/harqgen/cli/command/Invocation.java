package io.harqgen.cli.command;

import java.nio.file.Path;
import java.util.List;

/** What the entry point gives each command. */
public interface Invocation {
    Terminal terminal();

    /** Users' jars with cores. */
    List<Path> jars();
}
