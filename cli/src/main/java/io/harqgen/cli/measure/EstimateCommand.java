package io.harqgen.cli.measure;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.harqgen.cli.command.BackendChoice;
import io.harqgen.cli.command.CoreChoice;
import io.harqgen.cli.command.Exit;
import io.harqgen.cli.command.Subcommand;
import io.harqgen.cli.command.Sweep;
import io.harqgen.cli.output.Csv;
import io.harqgen.cli.output.Plot;
import io.harqgen.cli.output.Reports;
import io.harqgen.fpga.Estimate;
import io.harqgen.fpga.Target;
import io.harqgen.fpga.Timing;
import io.harqgen.hdlgen.core.Variant;
import io.harqgen.hdlgen.sheet.Table;
import io.harqgen.hdlgen.tool.Options;
import io.harqgen.hdlgen.tool.OutputFiles;
import io.harqgen.model.InputException;
import io.harqgen.sim.throughput.Throughput;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "estimate",
        description = "Measures a core's resources with Yosys, its clock rate with nextpnr, and its throughput.")
public final class EstimateCommand extends Subcommand {
    private static final List<String> COLUMNS =
            List.of("luts", "ffs", "brams", "dsps", "fmax_mhz", "throughput_in_mbps", "throughput_out_mbps");

    @Mixin
    private CoreChoice core;

    @Mixin
    private BackendChoice backend;

    @Option(names = "--target", paramLabel = "T", description = "ice40-hx8k (the default), ice40-up5k, ecp5 or xc7.")
    private String targetName = Target.ICE40_HX8K.toString();

    @Option(
            names = "--seeds",
            paramLabel = "N",
            description = "Placements to take the median of; 0 only counts cells. Default: ${DEFAULT-VALUE}.")
    private int seeds = Estimate.DEFAULT_SEEDS;

    @Option(
            names = "--sweep",
            paramLabel = "KEY=VALUES",
            description =
                    "Measures each value of a parameter or pin: a,b,c, or from:step:to, or a/b/c where values hold commas.")
    private @Nullable String sweep;

    @Option(names = "--json", description = "Prints JSON.")
    private boolean json;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "DIR",
            description = "For a sweep: writes sweep.csv and plots.")
    private @Nullable Path folder;

    @Override
    public Integer call() {
        requireRange("--seeds", seeds, 0, 99);
        Target target = choice("--target", targetName, List.of(Target.values()));
        if (sweep != null) {
            return sweep(Options.pair("--sweep", sweep), target);
        }
        if (folder != null) {
            throw new InputException("-o is for a sweep; add --sweep, or redirect the output");
        }
        Variant variant = backend.applyTo(variant(core));
        Estimate estimate = Estimate.of(variant, target, seeds, terminal());
        ObjectNode report = report(variant, estimate);
        terminal().print(json ? Reports.text(report) : text(report, estimate));
        EstimateReport.gaps(report).forEach(terminal()::error);
        estimate.shortage().ifPresent(shortage -> terminal().error("it does not fit " + target + ": " + shortage));
        return Exit.of(estimate.shortage().isEmpty());
    }

    private ObjectNode report(Variant variant, Estimate estimate) {
        Throughput throughput = estimate.median().isEmpty()
                ? Throughput.NO_CLOCK
                : Throughput.of(variant, variant.verilog(variant.defaultTop()), terminal());
        return EstimateReport.of(variant, estimate, throughput);
    }

    /** A value that does not fit is a result of the sweep, not a failure. */
    private int sweep(Map.Entry<String, String> range, Target target) {
        String key = range.getKey();
        List<String> values = range.getValue().matches("[0-9]+(:[0-9]+){1,2}")
                ? Sweep.parse("--sweep", range.getValue()).stream()
                        .map(BigDecimal::toPlainString)
                        .toList()
                : List.of(range.getValue().split(range.getValue().contains("/") ? "/" : ",", -1));
        Variant base = backend.applyTo(core.entry(cores()).variant());
        List<Variant> variants = values.stream()
                .map(value -> {
                    var choices = new LinkedHashMap<>(base.choices());
                    choices.put(key, value);
                    return base.definition().configure(choices).withBackend(base.backend());
                })
                .toList();
        variants.forEach(variant -> terminal().warn(variant.toString(), variant.warnings()));
        Optional.ofNullable(folder).ifPresent(OutputFiles::folder);

        ObjectNode report = Reports.object().put("parameter", key);
        ArrayNode points = report.putArray("points");
        ArrayNode rows = Reports.object().arrayNode();
        for (int k = 0; k < values.size(); k++) {
            ObjectNode point = report(variants.get(k), Estimate.of(variants.get(k), target, seeds, terminal()));
            points.add(point.put("value", values.get(k)));
            ObjectNode row = rows.addObject().put(key, values.get(k));
            COLUMNS.forEach(column -> row.set(column, point.get(column)));
            row.put("fits", !point.has("does_not_fit"));
            List.of("clocks_per_frame", "frame").forEach(column -> row.set(column, point.get(column)));
        }
        points.valueStream()
                .flatMap(point -> EstimateReport.gaps(point).stream())
                .distinct()
                .forEach(terminal()::error);
        terminal().print(json ? Reports.text(report) : Reports.table(rows).plain(160));
        if (folder != null) {
            OutputFiles.write(folder.resolve("sweep.csv"), Csv.of(rows));
            String title = base.definition().name() + " on " + target;
            plot(new Plot(title, key, "cells").categories(values), rows, "luts", "ffs")
                    .write(folder.resolve("sweep.png"));
            plot(new Plot(title, key, "blocks").categories(values), rows, "brams", "dsps")
                    .write(folder.resolve("sweep-blocks.png"));
            if (rows.valueStream().anyMatch(row -> row.path("fmax_mhz").isNumber())) {
                plot(new Plot(title, key, "MHz").categories(values), rows, "fmax_mhz")
                        .write(folder.resolve("sweep-clock.png"));
            }
        }
        return Exit.SUCCESS;
    }

    private static Plot plot(Plot plot, ArrayNode rows, String... columns) {
        for (int column = 0; column < columns.length; column++) {
            Plot.Series series = plot.series(columns[column], column + 1, column);
            for (int row = 0; row < rows.size(); row++) {
                if (rows.get(row).path(columns[column]).isNumber()) {
                    series.add(row, rows.get(row).path(columns[column]).asDouble());
                }
            }
        }
        return plot;
    }

    private static String text(JsonNode report, Estimate estimate) {
        var table = new Table("core", report.path("core").asText())
                .add("target", estimate.target().toString());
        List<String> names = List.of("LUTs", "flip-flops", "block RAMs", "DSP blocks");
        IntStream.range(0, names.size())
                .forEach(
                        k -> table.add(names.get(k), report.path(COLUMNS.get(k)).asText()));
        Optional<Timing> median = estimate.median();
        if (median.isEmpty()) {
            return table.add("clock", "not measured").plain(120);
        }
        String rates = estimate.timings().stream()
                .map(timing -> "%.1f".formatted(timing.fmaxMhz()))
                .collect(Collectors.joining(", "));
        String method = estimate.timings().size() == 1 ? "from one placement" : "the median of " + rates;
        table.add("clock", "%.1f MHz, %s".formatted(median.get().fmaxMhz(), method));
        if (report.hasNonNull("frame")) {
            table.add(
                            "throughput",
                            "%s Mbit/s in, %s out"
                                    .formatted(report.path("throughput_in_mbps"), report.path("throughput_out_mbps")))
                    .add("frame", report.path("frame").asText())
                    .add("clocks a frame", report.path("clocks_per_frame").asText() + ", simulated back to back");
        } else {
            table.add("throughput", "not measured");
        }
        return table.add("critical path", String.join(" -> ", median.get().criticalPath()))
                .plain(120);
    }
}
