package io.harqgen.fpga;

import io.harqgen.fpga.timing.TimingPath;
import io.harqgen.fpga.timing.XilinxDelays;
import io.harqgen.hdlgen.core.Channel;
import io.harqgen.hdlgen.core.Variant;
import io.harqgen.hdlgen.testbench.Harness;
import io.harqgen.hdlgen.tool.Parallel;
import io.harqgen.hdlgen.tool.Progress;
import io.harqgen.hdlgen.tool.Resources;
import io.harqgen.hdlgen.tool.Tool;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;

/**
 * What a variant takes on a target, and how fast it runs there.
 *
 * @param usage the core's own cells
 * @param timings one for each placement seed; none if the target has no place and route, or the core does not fit
 * @param shortage the resource that ran out, if one did
 * @param missingTool what to install, if only that kept the core from being placed
 */
public record Estimate(
        Target target,
        Synthesis synthesis,
        Usage usage,
        List<Timing> timings,
        Optional<String> shortage,
        Optional<String> missingTool) {
    /** Placements unless the caller chooses another number. */
    public static final int DEFAULT_SEEDS = 3;

    /** Out of any core's reach, so that the placer always works on timing. */
    private static final double GOAL_MHZ = 250;

    /** Runs Yosys, and for a target with a device nextpnr with seeds 1 to {@code seeds}. */
    public static Estimate of(Variant variant, Target target, int seeds, Progress progress) {
        String subject = variant.definition().name() + " for " + target;
        progress.report("synthesizing " + subject);
        var core = Synthesis.of(variant, target);
        Usage usage = core.usage();
        Optional<Device> device = target.device();
        if (device.isEmpty()) {
            return new Estimate(target, core, usage, List.of(), Optional.empty(), Optional.empty());
        }
        Tool nextpnr = device.get().nextpnr().tool();
        // Many systems have no nextpnr-ecp5, and the counts serve the whole family.
        if (target == Target.ECP5 && (seeds == 0 || !nextpnr.isOnPath())) {
            Optional<String> missing = seeds == 0 ? Optional.empty() : Optional.of(nextpnr.absence());
            return new Estimate(target, core, usage, List.of(), Optional.empty(), missing);
        }
        try {
            target.capacity().flatMap(usage::beyond).ifPresent(shortage -> {
                throw new DoesNotFit(shortage);
            });
            List<Timing> timings = List.of();
            if (seeds > 0) {
                var wrapped = core.inside(wrapper(variant), "timing_top");
                timings = place(wrapped, device.get(), seeds, "placing and routing " + subject, progress);
            }
            return new Estimate(target, core, usage, timings, Optional.empty(), Optional.empty());
        } catch (DoesNotFit e) {
            return new Estimate(target, core, usage, List.of(), Optional.of(e.getMessage()), Optional.empty());
        }
    }

    /** The placement with the median clock rate; of an even number, the slower of the middle two. */
    public Optional<Timing> median() {
        return timings.stream()
                .sorted(Comparator.comparingDouble(Timing::fmaxMhz))
                .skip(Math.max(0, timings.size() - 1) / 2)
                .findFirst();
    }

    /** For a target that nothing here can place: its longest paths if wires took no time. */
    public List<TimingPath> unroutedPaths() {
        return target.device().isPresent() ? List.of() : XilinxDelays.longestPaths(synthesis.cells());
    }

    private static List<Timing> place(Synthesis design, Device device, int seeds, String activity, Progress progress) {
        var placed = new AtomicInteger();
        progress.report(activity, 0, seeds);
        return Parallel.map(seeds, index -> {
            Timing timing =
                    PlaceAndRoute.of(design, device, "", GOAL_MHZ, index + 1).timing();
            progress.report(activity, placed.incrementAndGet(), seeds);
            return timing;
        });
    }

    private static String wrapper(Variant variant) {
        var inputs = new ArrayList<>(List.of(new Channel.Pin("rst", true, 1)));
        var outputs = new ArrayList<Channel.Pin>();
        variant.pins().forEach(pin -> (pin.input() ? inputs : outputs).add(pin));
        return Resources.fill(
                Estimate.class,
                "timing_top.v",
                Map.of(
                        "top",
                        variant.defaultTop(),
                        "wires",
                        Harness.wires(variant),
                        "connections",
                        Harness.connections(variant),
                        "inputs",
                        names(inputs),
                        "input_bits",
                        bits(inputs),
                        "outputs",
                        names(outputs),
                        "output_bits",
                        bits(outputs)));
    }

    private static String names(List<Channel.Pin> pins) {
        return pins.stream().map(Channel.Pin::name).collect(Collectors.joining(", "));
    }

    private static int bits(List<Channel.Pin> pins) {
        return pins.stream().mapToInt(Channel.Pin::width).sum();
    }
}
