package io.harqgen.cli.measure;

import io.harqgen.cli.command.BackendChoice;
import io.harqgen.cli.command.CoreChoice;
import io.harqgen.cli.command.Exit;
import io.harqgen.cli.command.RamChoice;
import io.harqgen.cli.command.Subcommand;
import io.harqgen.cli.output.Reports;
import io.harqgen.fpga.Estimate;
import io.harqgen.fpga.Target;
import io.harqgen.hdlgen.core.Variant;
import io.harqgen.hdlgen.tool.Tool;
import io.harqgen.hdlgen.tool.ToolException;
import io.harqgen.model.InputException;
import io.harqgen.sim.throughput.Throughput;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "fit",
        description = {
            "Finds the variant with the fewest LUTs that reaches a rate, and prints its -p options.",
            "What was tried goes to the standard error. If none reaches it, that says what comes closest and what limits it."
        })
public final class FitCommand extends Subcommand {
    @Mixin
    private CoreChoice core;

    @Mixin
    private BackendChoice backend;

    @Mixin
    private RamChoice ram;

    @Mixin
    private Effort effort;

    @Option(
            names = "--mbps",
            required = true,
            paramLabel = "R",
            description = "Mbit/s that the core must take in, or for a decoder give out.")
    private double mbps;

    @Option(
            names = "--vary",
            required = true,
            arity = "1..*",
            paramLabel = "KEY[=VALUES]",
            description = "A parameter to choose. Without values: those that it lists, and the powers of two.")
    private List<String> vary = new ArrayList<>();

    @Option(
            names = "--mhz",
            paramLabel = "F",
            description = "Your design's clock, if it is fixed. xc7 and xcup need it.")
    private @Nullable Double mhz;

    @Option(names = "--json", description = "Prints JSON.")
    private boolean json;

    @Override
    public Integer call() {
        effort.check(1);
        requirePositive("--mbps", mbps);
        Optional.ofNullable(mhz).ifPresent(clock -> requirePositive("--mhz", clock));
        Variant base = ram.applyToMeasured(backend.applyTo(variant(core)));
        Target target = ram.target(base);
        List<Variant> variants = Candidates.of(base, vary);
        requireClock(target);
        var search = new FitSearch(
                target, mbps, mhz == null ? OptionalDouble.empty() : OptionalDouble.of(mhz), instruments(target));
        search.run(variants);
        var report = new FitReport(search, target, mbps, variants.size());
        if (json) {
            terminal().print(Reports.text(report.json()));
        } else {
            terminal().note(report.text());
            search.winner().ifPresent(best -> terminal().print(best.variant().options()));
        }
        search.winner().ifPresent(best -> warnOf(best.variant()));
        return Exit.of(search.winner().isPresent());
    }

    private void requireClock(Target target) {
        Optional<Tool> placer = target.device().map(device -> device.nextpnr().tool());
        if (placer.isEmpty() && mhz == null) {
            throw new InputException("nothing here can place for " + target
                    + ", so it has no clock rate; name your design's with --mhz");
        }
        placer.filter(tool -> !tool.isOnPath()).ifPresent(tool -> {
            throw new ToolException(tool.absence());
        });
    }

    private FitSearch.Instruments instruments(Target target) {
        return new FitSearch.Instruments() {
            @Override
            public Throughput.Measured simulate(Variant variant) {
                Throughput throughput = effort.limited(() -> Throughput.of(variant, terminal()));
                if (throughput instanceof Throughput.Unknown unknown) {
                    throw new ToolException("there is no throughput for " + variant + ": " + unknown.reason());
                }
                return (Throughput.Measured) throughput;
            }

            @Override
            public Estimate estimate(Variant variant) {
                return effort.limited(() -> Estimate.of(variant, target, effort.seeds(), terminal()));
            }
        };
    }

    private static void requirePositive(String option, double value) {
        if (!(value > 0 && Double.isFinite(value))) {
            throw new InputException(option + " " + value + " is out of range; use a number above 0");
        }
    }
}
