package io.harqgen.cli.generate;

import io.harqgen.cli.command.BackendChoice;
import io.harqgen.cli.command.CoreChoice;
import io.harqgen.cli.command.Destination;
import io.harqgen.cli.command.Exit;
import io.harqgen.cli.command.RamChoice;
import io.harqgen.cli.command.Subcommand;
import io.harqgen.cli.files.Design;
import io.harqgen.hdlgen.core.Variant;
import io.harqgen.hdlgen.tool.OutputFiles;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "generate", description = "Writes a core as one Verilog file, DIR/TOP.v.")
public final class GenerateCommand extends Subcommand {
    @Mixin
    private CoreChoice core;

    @Mixin
    private BackendChoice backend;

    @Mixin
    private RamChoice ram;

    @Mixin
    private Destination destination;

    @Override
    public Integer call() {
        Design.Entry entry = entry(core);
        Variant variant = ram.applyTo(backend.applyTo(entry.variant()));
        warnOfHardware(variant);
        String top = destination.top(entry);
        Path file = destination.folder().resolve(top + ".v");
        OutputFiles.write(file, variant.verilog(top));
        terminal().print(file.toString());
        return Exit.SUCCESS;
    }
}
