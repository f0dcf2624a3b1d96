package io.harqgen.cli;

import io.harqgen.fpga.Estimate;
import io.harqgen.fpga.Target;
import io.harqgen.fpga.Usage;
import io.harqgen.hdlgen.core.Variant;
import io.harqgen.hdlgen.sheet.Table;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "estimate",
        description = "Measures a core's resources with Yosys, and on iCE40 its clock rate with nextpnr.")
final class EstimateCommand extends Subcommand {
    @Mixin
    private CoreChoice core;

    @Option(names = "--target", paramLabel = "T", description = "ice40-hx8k (the default), ice40-up5k, ecp5 or xc7.")
    private String targetName = Target.ICE40_HX8K.toString();

    @Option(
            names = "--seeds",
            paramLabel = "N",
            description = "Placements to take the median of; 0 only counts cells. Default: ${DEFAULT-VALUE}.")
    private int seeds = Estimate.DEFAULT_SEEDS;

    @Option(names = "--json", description = "Prints JSON.")
    private boolean json;

    @Override
    public Integer call() {
        requireRange("--seeds", seeds, 0, 99);
        Variant variant = core.variant();
        Estimate estimate = Estimate.of(variant, Target.named(targetName), seeds, terminal());
        terminal().print(json ? Reports.text(Reports.of(variant, estimate)) : text(variant, estimate));
        estimate.shortage()
                .ifPresent(shortage -> terminal().error("it does not fit " + estimate.target() + ": " + shortage));
        return Exit.of(estimate.shortage().isEmpty());
    }

    private static String text(Variant variant, Estimate estimate) {
        Usage usage = estimate.usage();
        var table = new Table("core", variant.toString())
                .add("target", estimate.target().toString())
                .add("LUTs", Integer.toString(usage.luts()))
                .add("flip-flops", Integer.toString(usage.ffs()))
                .add("block RAMs", Integer.toString(usage.brams()))
                .add("DSP blocks", Integer.toString(usage.dsps()));
        estimate.median()
                .ifPresentOrElse(
                        median -> table.add(
                                        "clock",
                                        "%.1f MHz, the median of %s"
                                                .formatted(
                                                        median.fmaxMhz(),
                                                        estimate.timings().stream()
                                                                .map(timing -> "%.1f".formatted(timing.fmaxMhz()))
                                                                .collect(Collectors.joining(", "))))
                                .add("critical path", String.join(" -> ", median.criticalPath())),
                        () -> table.add("clock", "not measured"));
        return table.plain(120);
    }
}
