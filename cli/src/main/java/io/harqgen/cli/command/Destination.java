package io.harqgen.cli.command;

import io.harqgen.cli.files.Design;
import io.harqgen.hdlgen.compiler.netlist.Identifiers;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say where a variant's files go. */
public final class Destination {
    @Option(
            names = "--name",
            paramLabel = "TOP",
            description = "The top module's name. Default: harqgen_ and the core's name.")
    private @Nullable String name;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "DIR",
            description = "The folder to write to.")
    private Path folder;

    public String top(Design.Entry entry) {
        return name == null ? entry.name() : Identifiers.requireModuleName(name);
    }

    public Path folder() {
        return folder;
    }
}
