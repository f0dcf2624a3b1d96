package io.harqgen.cli.command;

import io.harqgen.hdlgen.Backend;
import io.harqgen.hdlgen.core.Variant;
import io.harqgen.hdlgen.tool.Options;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option that chooses what writes the Verilog. */
public final class BackendChoice {
    @Option(
            names = "--backend",
            paramLabel = "B",
            description = "What writes the Verilog: direct (the default) or spinal, which is SpinalHDL.")
    private @Nullable String name;

    /** The variant on the chosen back end; with no choice, on that of its design file. */
    public Variant applyTo(Variant variant) {
        return name == null
                ? variant
                : variant.withBackend(Options.choice("--backend", name, List.of(Backend.values())));
    }
}
