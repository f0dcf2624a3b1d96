package io.harqgen.cli.measure;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.harqgen.cli.output.BarChart;
import io.harqgen.fpga.Target;
import io.harqgen.fpga.Usage;
import io.harqgen.fpga.explain.Explanation;
import io.harqgen.fpga.explain.Explanation.Named;
import io.harqgen.fpga.explain.Explanation.Share;
import io.harqgen.fpga.explain.Explanation.Step;
import io.harqgen.fpga.explain.Explanation.TracedPath;
import io.harqgen.hdlgen.sheet.Table;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToIntFunction;

/** What {@code --explain} adds, as JSON, as text and as a picture. */
record ExplanationReport(Explanation explanation, Target target) {
    private static final int WIDTH = 200;
    private static final int BAR = 20;

    static BigDecimal rounded(double nanoseconds) {
        return BigDecimal.valueOf(nanoseconds).setScale(2, RoundingMode.HALF_UP);
    }

    static String inWords(Named signal) {
        return (signal.name().isEmpty() ? "a register with no name" : signal.name())
                + (signal.java().isEmpty() ? "" : " (" + signal.java() + ")");
    }

    void addTo(ObjectNode report) {
        ArrayNode modules = report.putArray("modules");
        for (Share share : explanation.modules()) {
            Usage usage = share.usage();
            modules.addObject()
                    .put("module", nameOf(share))
                    .put("copies", share.copies())
                    .put("java", share.file())
                    .put("luts", usage.luts())
                    .put("ffs", usage.ffs())
                    .put("brams", usage.brams())
                    .put("dsps", usage.dsps());
        }
        ArrayNode paths = report.putArray("paths");
        for (TracedPath path : explanation.paths()) {
            ObjectNode json = paths.addObject().put("ns", rounded(path.totalNs()));
            ArrayNode steps = withDelays(json, path.logicNs(), path.routingNs()).putArray("steps");
            path.steps()
                    .forEach(step -> withName(
                            withDelays(
                                    steps.addObject().put("cell", step.cell()).put("count", step.count()),
                                    step.logicNs(),
                                    step.routingNs()),
                            step.signal()));
        }
        ArrayNode memories = report.putArray("rams_without_output_register");
        explanation.slowMemories().forEach(memory -> withName(memories.addObject(), memory));
    }

    String text() {
        var text = new StringBuilder("\n" + modules().plain(WIDTH));
        List<TracedPath> paths = explanation.paths();
        if (!paths.isEmpty()) {
            TracedPath worst = paths.get(0);
            text.append(
                    isRouted()
                            ? "\nThe critical path takes %s ns: %s in logic and %s in routing.\n"
                                    .formatted(
                                            rounded(worst.totalNs()),
                                            rounded(worst.logicNs()),
                                            rounded(worst.routingNs()))
                            : "\nThe longest path takes %s ns without routing.\n".formatted(rounded(worst.totalNs())));
            text.append(steps(worst).plain(WIDTH));
        }
        if (paths.size() > 1) {
            var others = new Table("ns", "logic", "routing", "from", "to");
            paths.stream()
                    .skip(1)
                    .forEach(path -> others.add(
                            rounded(path.totalNs()).toString(),
                            rounded(path.logicNs()).toString(),
                            routing(path.routingNs()),
                            inWords(path.from()),
                            inWords(path.to())));
            text.append("\nThe next worst paths:\n").append(others.plain(2 * WIDTH));
        }
        if (!explanation.slowMemories().isEmpty()) {
            text.append(
                    "\nThese block RAMs have no plain register behind them, and so cannot use their output register:\n");
            explanation
                    .slowMemories()
                    .forEach(memory -> text.append(inWords(memory)).append('\n'));
        }
        return text.toString();
    }

    BarChart picture(String title) {
        List<Share> shares = explanation.modules();
        Function<ToIntFunction<Usage>, List<Integer>> each = count ->
                shares.stream().map(share -> count.applyAsInt(share.usage())).toList();
        return new BarChart(
                        title,
                        shares.stream()
                                .map(share -> nameOf(share) + (share.copies() == 1 ? "" : " (" + share.copies() + ")"))
                                .toList())
                .panel("LUTs", each.apply(Usage::luts))
                .panel("flip-flops", each.apply(Usage::ffs))
                .panel("block RAMs", each.apply(Usage::brams));
    }

    private Table modules() {
        int most = explanation.modules().stream()
                .mapToInt(share -> share.usage().luts())
                .max()
                .orElse(0);
        var table = new Table("module", "copies", "Java", "FFs", "block RAMs", "DSPs", "LUTs", "");
        for (Share share : explanation.modules()) {
            Usage usage = share.usage();
            table.add(
                    nameOf(share),
                    String.valueOf(share.copies()),
                    share.file(),
                    String.valueOf(usage.ffs()),
                    String.valueOf(usage.brams()),
                    String.valueOf(usage.dsps()),
                    String.valueOf(usage.luts()),
                    "#".repeat((BAR * usage.luts() + most / 2) / Math.max(1, most)));
        }
        return table;
    }

    private Table steps(TracedPath path) {
        var table = new Table("cell", "logic", "routing", "so far", "signal", "Java");
        double total = 0;
        for (Step step : path.steps()) {
            total += step.logicNs() + step.routingNs();
            table.add(
                    step.cell() + (step.count() == 1 ? "" : " x " + step.count()),
                    rounded(step.logicNs()).toString(),
                    routing(step.routingNs()),
                    rounded(total).toString(),
                    step.signal().name(),
                    step.signal().java());
        }
        return table;
    }

    private boolean isRouted() {
        return target.device().isPresent();
    }

    private String routing(double nanoseconds) {
        return isRouted() ? rounded(nanoseconds).toString() : "-";
    }

    private ObjectNode withDelays(ObjectNode json, double logicNs, double routingNs) {
        return json.put("logic_ns", rounded(logicNs)).put("routing_ns", isRouted() ? rounded(routingNs) : null);
    }

    private static void withName(ObjectNode json, Named signal) {
        json.put("signal", signal.name().isEmpty() ? null : signal.name())
                .put("java", signal.java().isEmpty() ? null : signal.java());
    }

    private static String nameOf(Share share) {
        return share.path().isEmpty() ? "(top)" : share.path();
    }
}
