package io.harqgen.cli.generate;

import io.harqgen.cli.command.BackendChoice;
import io.harqgen.cli.command.BusChoice;
import io.harqgen.cli.command.CoreChoice;
import io.harqgen.cli.command.Destination;
import io.harqgen.cli.command.Exit;
import io.harqgen.cli.command.RamChoice;
import io.harqgen.cli.command.Subcommand;
import io.harqgen.cli.files.Design;
import io.harqgen.fpga.export.IpPackage;
import io.harqgen.hdlgen.core.Variant;
import io.harqgen.hdlgen.tool.OutputFiles;
import io.harqgen.model.InputException;
import io.harqgen.sim.library.CoreLibrary;
import java.math.BigDecimal;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "export",
        description =
                "Writes a folder for an FPGA project: Verilog, test bench, constraints, scripts, C header and data sheet.")
public final class ExportCommand extends Subcommand {
    @Mixin
    private CoreChoice core;

    @Mixin
    private BackendChoice backend;

    @Mixin
    private RamChoice ram;

    @Mixin
    private Destination destination;

    @Mixin
    private BusChoice bus;

    @Option(
            names = {"--mhz", "--frequency"},
            paramLabel = "F",
            description = "The clock rate for the constraints. Default: ${DEFAULT-VALUE}.")
    private double mhz = 100;

    @Option(
            names = "--model",
            description =
                    "Adds DIR/model, in which make builds the Verilated core as a library for C, SystemVerilog and Octave.")
    private boolean model;

    @Override
    public Integer call() {
        if (!(mhz >= 0.001 && mhz <= 2000)) {
            throw new InputException("--mhz " + mhz + " is out of range; use 0.001 to 2000");
        }
        Design.Entry entry = entry(core);
        Variant variant = ram.applyTo(backend.applyTo(entry.variant()));
        warnOfHardware(variant);
        String top = destination.top(entry);
        IpPackage.files(
                        variant,
                        top,
                        BigDecimal.valueOf(mhz),
                        bus.wrapper(variant),
                        model ? CoreLibrary.files(variant, top) : Map.of())
                .forEach((name, text) -> {
                    OutputFiles.write(destination.folder().resolve(name), text);
                    terminal().print(destination.folder().resolve(name).toString());
                });
        return Exit.SUCCESS;
    }
}
