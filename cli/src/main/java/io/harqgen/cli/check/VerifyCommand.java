package io.harqgen.cli.check;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.harqgen.cli.command.BackendChoice;
import io.harqgen.cli.command.BusChoice;
import io.harqgen.cli.command.CoreChoice;
import io.harqgen.cli.command.Exit;
import io.harqgen.cli.command.RamChoice;
import io.harqgen.cli.command.Subcommand;
import io.harqgen.cli.output.Reports;
import io.harqgen.fpga.Synthesis;
import io.harqgen.fpga.Target;
import io.harqgen.hdlgen.RamKind;
import io.harqgen.hdlgen.core.CoreDefinition;
import io.harqgen.hdlgen.core.Variant;
import io.harqgen.hdlgen.core.bus.AxiWrapper;
import io.harqgen.hdlgen.tool.InputFiles;
import io.harqgen.hdlgen.tool.Shell;
import io.harqgen.model.InputException;
import io.harqgen.sim.Verdict;
import io.harqgen.sim.Verification;
import io.harqgen.sim.bus.BusVerification;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "verify",
        description = {
            "Checks a core's Verilog against its model in Verilator, bit for bit, and its rate and latency against its data sheet.",
            "The random frames meet gaps, stalls, resets, illegal settings and misplaced tlasts."
        })
public final class VerifyCommand extends Subcommand {
    @Mixin
    private CoreChoice core;

    @Mixin
    private BackendChoice backend;

    @Mixin
    private RamChoice ram;

    @Mixin
    private BusChoice bus;

    @Option(names = "--all", description = "Checks every core at its defaults.")
    private boolean all;

    @Option(
            names = "--frames",
            paramLabel = "N",
            description = "Random frames to send; the aimed rounds grow with them. Default: ${DEFAULT-VALUE}.")
    private long frames = Verification.DEFAULT_FRAMES;

    @Option(
            names = "--seed",
            paramLabel = "S",
            description = "What everything random follows from. Default: ${DEFAULT-VALUE}.")
    private long seed = 1;

    @Option(names = "--round", paramLabel = "R", description = "Plays only one round, to replay a failure.")
    private @Nullable Long round;

    @Option(names = "--rtl", paramLabel = "FILE", description = "Checks this file in place of fresh Verilog.")
    private @Nullable Path rtl;

    @Option(
            names = "--netlist",
            description = "Checks Yosys's iCE40 netlist, block RAMs and DSP blocks included, in place of the Verilog.")
    private boolean netlist;

    @Option(
            names = "--failures",
            paramLabel = "DIR",
            description = "Where a failure's waveform and frames go. Default: ${DEFAULT-VALUE}.")
    private Path failures = Path.of("harqgen-failures");

    @Option(names = "--json", description = "Prints JSON.")
    private boolean json;

    @Override
    public Integer call() {
        if (all && (core.isGiven() || rtl != null)) {
            throw new InputException("--all takes no core, -p or --rtl; leave out one or the other");
        }
        if (netlist && rtl != null) {
            throw new InputException("--netlist synthesizes fresh Verilog; leave out it or --rtl");
        }
        List<Variant> variants =
                all ? cores().all().stream().map(CoreDefinition::configure).toList() : List.of(variant(core));
        ObjectNode summary = Reports.object();
        ArrayNode reports = summary.putArray("cores");
        boolean passed = true;
        for (Variant variant :
                variants.stream().map(backend::applyTo).map(ram::applyTo).toList()) {
            warnOfHardware(variant);
            Optional<AxiWrapper> wrapper = bus.wrapper(variant);
            Verdict verdict = wrapper.map(this::verdictOn)
                    .orElseGet(() -> verification(variant).run());
            passed &= verdict.passed();
            ObjectNode report = Reports.of(variant, seed, verdict);
            wrapper.ifPresent(axi -> report.put("bus", "axi").put("bus_width", axi.busWidth()));
            reports.add(report);
            if (!json) {
                String around = wrapper.map(AxiWrapper::options).orElse("");
                terminal().print(variant + around + ": " + verdict);
            }
        }
        if (json) {
            terminal().print(Reports.text(all ? summary.put("passed", passed) : reports.get(0)));
        }
        return Exit.of(passed);
    }

    private Verdict verdictOn(AxiWrapper wrapper) {
        if (netlist) {
            throw new InputException("--netlist checks only a bare core; leave out it or --bus");
        }
        String verilog = rtl == null ? wrapper.verilog(wrapper.variant().defaultTop()) : InputFiles.text(rtl);
        String replayOptions = jarOptions() + (rtl == null ? "" : " --rtl " + Shell.quote(rtl.toString()));
        return new BusVerification(wrapper, verilog, frames, seed)
                .run(
                        round == null ? OptionalLong.empty() : OptionalLong.of(round),
                        failures,
                        replayOptions,
                        terminal());
    }

    private Verification verification(Variant variant) {
        Verification verification = Verification.of(variant)
                .frames(frames)
                .seed(seed)
                .failuresIn(failures)
                .progress(terminal())
                .replayedWith(jarOptions());
        Optional.ofNullable(round).ifPresent(verification::round);
        Optional.ofNullable(rtl).ifPresent(verification::rtl);
        if (netlist) {
            if (!List.of(RamKind.INFERRED, RamKind.ICE40).contains(variant.ram())) {
                throw new InputException(
                        "--netlist checks an iCE40 netlist, which cannot have this target's RAMs; leave out it or --ram native");
            }
            terminal().report("synthesizing " + variant.definition().name());
            verification
                    .verilog(
                            Synthesis.of(variant.verilog(variant.defaultTop()), variant.defaultTop(), Target.ICE40_UP5K)
                                    .simulationModel())
                    .replayedWith(" --netlist");
        }
        return verification;
    }
}
