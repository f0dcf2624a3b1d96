package io.harqgen.cli.generate;

import io.harqgen.cli.command.CoreChoice;
import io.harqgen.cli.command.Destination;
import io.harqgen.cli.command.Exit;
import io.harqgen.cli.command.Subcommand;
import io.harqgen.cli.files.Design;
import io.harqgen.fpga.Nextpnr;
import io.harqgen.fpga.board.Board;
import io.harqgen.fpga.board.SelfTest;
import io.harqgen.hdlgen.core.Variant;
import io.harqgen.hdlgen.sheet.Table;
import io.harqgen.hdlgen.tool.OutputFiles;
import java.nio.file.Files;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "bitstream",
        description = "Wraps a core in a self-test and makes a bitstream of it for an iCE40 or ECP5 board.")
public final class BitstreamCommand extends Subcommand {
    private static final String PASSING = "PASS pass=1 fail=0";

    @Mixin
    private CoreChoice core;

    @Option(
            names = "--board",
            required = true,
            paramLabel = "B",
            description = "icebreaker, hx8k-breakout, ulx3s, or your own .pcf or .lpf file.")
    private String boardName;

    @Mixin
    private Destination destination;

    @Option(names = "--no-simulation", description = "Skips the simulation of the self-test's netlist.")
    private boolean unsimulated;

    @Override
    public Integer call() {
        Design.Entry entry = entry(core);
        Variant variant = entry.variant();
        Board board = Board.find(boardName);
        Nextpnr nextpnr = board.device().nextpnr();
        String top = destination.top(entry);
        Path folder = OutputFiles.folder(destination.folder());
        terminal().report("synthesizing the self-test");
        var selfTest = new SelfTest(variant, top, variant.verilog(top), board);
        terminal().report("placing and routing the self-test");
        SelfTest.Bitstream bitstream = selfTest.implement();
        terminal().report("simulating the self-test's netlist");
        String shown = unsimulated ? PASSING : selfTest.simulate();
        if (!shown.equals(PASSING)) {
            terminal()
                    .error("the netlist fails its own self-test in simulation (" + shown + "); run 'harqgen verify "
                            + variant + " --netlist' to see why");
            return Exit.CHECK_FAILED;
        }
        Path file = folder.resolve(top + "." + nextpnr.bitstreamFormat());
        OutputFiles.write(folder.resolve(top + "_selftest.v"), selfTest.verilog());
        OutputFiles.write(folder.resolve(top + "." + nextpnr.pinFormat()), board.pinFile());
        OutputFiles.write(file, draft -> Files.write(draft, Files.readAllBytes(bitstream.file())));
        terminal()
                .print(new Table("bitstream", file.toString())
                        .add(
                                "size",
                                selfTest.usage().luts() + " LUTs, "
                                        + selfTest.usage().brams() + " block RAMs")
                        .add(
                                "timing",
                                "%.1f MHz, for a clock of %s"
                                        .formatted(bitstream.timing().fmaxMhz(), board.mhz()))
                        .add(
                                "evidence",
                                (unsimulated ? "none" : selfTest.simulated() + " passes in simulation")
                                        + "; it has not run on a board")
                        .plain(120));
        return Exit.SUCCESS;
    }
}
