package io.harqgen.fpga.explain;

import io.harqgen.fpga.CellNetlist;
import io.harqgen.fpga.Estimate;
import io.harqgen.fpga.Timing;
import io.harqgen.fpga.Usage;
import io.harqgen.fpga.timing.TimingPath;
import io.harqgen.hdlgen.compiler.blockram.NativeMemories;
import io.harqgen.hdlgen.compiler.netlist.Memory;
import io.harqgen.hdlgen.compiler.netlist.Origin;
import io.harqgen.hdlgen.core.Variant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * Where an estimate's logic and time went.
 *
 * @param modules parents first; their counts add up to the estimate's
 * @param paths the critical path, then the next worst between other registers; none if no timing was measured
 * @param slowMemories the block RAMs whose output register cannot be used, since logic comes before the next register
 */
public record Explanation(List<Share> modules, List<TracedPath> paths, List<Named> slowMemories) {
    private static final int PATHS_SHOWN = 6;

    /**
     * What some copies of a module take together, without the modules inside them.
     *
     * @param path the instances from the top down, with dots between and * for the number of a copy; empty for the top
     * @param file the Java file that describes most of it
     */
    public record Share(String path, int copies, String file, Usage usage) {}

    /** A name in the Verilog, and where the Java source declares it, as {@code File.java:line}. Either may be empty. */
    public record Named(String name, String java) {}

    /** Cells of one kind in a row, such as a carry chain, and the wires behind them. */
    public record Step(String cell, int count, double logicNs, double routingNs, Named signal) {}

    /** A path between two registers. */
    public record TracedPath(double logicNs, double routingNs, List<Step> steps) {
        public double totalNs() {
            return logicNs + routingNs;
        }

        public Named from() {
            return steps.get(0).signal;
        }

        public Named to() {
            return steps.get(steps.size() - 1).signal;
        }
    }

    public static Explanation of(Variant variant, Estimate estimate) {
        var sources = new SourceMap(variant.layout(variant.elaborate(variant.defaultTop())));
        var ends = new HashSet<String>();
        List<TracedPath> paths = estimate.median().map(Timing::paths).orElseGet(estimate::unroutedPaths).stream()
                .map(path -> traced(path, sources))
                .filter(path -> ends.add(withoutNumbers(path.from().name + " " + path.to().name)))
                .limit(PATHS_SHOWN)
                .toList();
        List<Named> slow =
                NativeMemories.lackingRegisters(
                                variant.elaborate(variant.defaultTop()),
                                estimate.target().nativeRam())
                        .stream()
                        .map(memory -> new Named(
                                withoutNumbers(pathOf(memory)), memory.origin().toString()))
                        .distinct()
                        .toList();
        return new Explanation(shares(estimate, sources), paths, slow);
    }

    private static List<Share> shares(Estimate estimate, SourceMap sources) {
        Map<String, List<CellNetlist.Cell>> owned =
                CellOwners.of(estimate.synthesis().cells(), sources);
        Map<String, List<String>> copies = sources.modules().keySet().stream()
                .collect(Collectors.groupingBy(Explanation::withoutNumbers, LinkedHashMap::new, Collectors.toList()));
        var shares = new ArrayList<Share>();
        copies.forEach((kind, paths) -> shares.add(new Share(
                paths.size() == 1 ? paths.get(0) : kind,
                paths.size(),
                sources.modules().getOrDefault(paths.get(0), ""),
                estimate.target()
                        .usageOf(paths.stream()
                                .flatMap(path -> owned.getOrDefault(path, List.of()).stream())
                                .toList()))));
        return shares;
    }

    private static TracedPath traced(TimingPath path, SourceMap sources) {
        var steps = new ArrayList<Step>();
        for (TimingPath.Hop hop : path.hops()) {
            Named signal = sources.of(hop.signals())
                    .map(source -> new Named(
                            source.name(), source.origin().map(Origin::toString).orElse("")))
                    .orElseGet(
                            () -> new Named(hop.signals().stream().findFirst().orElse(""), ""));
            var step = new Step(hop.cell(), 1, hop.logicPs() / 1000.0, hop.routingPs() / 1000.0, signal);
            Step before = steps.size() < 2 ? null : steps.get(steps.size() - 1);
            if (before != null && before.cell.equals(step.cell) && !step.cell.startsWith("LUT")) {
                steps.set(
                        steps.size() - 1,
                        new Step(
                                step.cell,
                                before.count + 1,
                                before.logicNs + step.logicNs,
                                before.routingNs + step.routingNs,
                                signal));
            } else {
                steps.add(step);
            }
        }
        return new TracedPath(path.logicNs(), path.routingNs(), steps);
    }

    private static String pathOf(Memory memory) {
        return memory.owner().path().stream()
                        .skip(1)
                        .map(unit -> unit.name() + ".")
                        .collect(Collectors.joining())
                + memory.name();
    }

    private static String withoutNumbers(String name) {
        return name.replaceAll("\\d+", "*");
    }
}
