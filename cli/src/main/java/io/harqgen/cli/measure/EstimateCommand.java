package io.harqgen.cli.measure;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.harqgen.cli.command.BackendChoice;
import io.harqgen.cli.command.CoreChoice;
import io.harqgen.cli.command.Exit;
import io.harqgen.cli.command.RamChoice;
import io.harqgen.cli.command.Subcommand;
import io.harqgen.cli.command.Sweep;
import io.harqgen.cli.output.Csv;
import io.harqgen.cli.output.Plot;
import io.harqgen.cli.output.Reports;
import io.harqgen.fpga.Estimate;
import io.harqgen.fpga.Target;
import io.harqgen.fpga.explain.Explanation;
import io.harqgen.hdlgen.RamKind;
import io.harqgen.hdlgen.core.Variant;
import io.harqgen.hdlgen.tool.Options;
import io.harqgen.hdlgen.tool.OutputFiles;
import io.harqgen.model.InputException;
import io.harqgen.sim.throughput.Throughput;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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

    @Mixin
    private RamChoice ram;

    @Mixin
    private Effort effort;

    @Option(
            names = "--explain",
            description = "Adds the resources of each module, and the longest paths with their Java lines.")
    private boolean explain;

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
            description = "Writes sweep.csv and plots for a sweep, or modules.png for --explain.")
    private @Nullable Path folder;

    @Override
    public Integer call() {
        effort.check(0);
        if (sweep != null && explain) {
            throw new InputException("--explain is for one variant; leave out it or --sweep");
        }
        if (folder != null && sweep == null && !explain) {
            throw new InputException("-o is for a sweep or for --explain; add one of them, or redirect the output");
        }
        Variant variant =
                ram.applyToMeasured(backend.applyTo(core.entry(cores()).variant()));
        Target target = ram.target(variant);
        if (sweep != null) {
            return sweep(variant, Options.pair("--sweep", sweep), target);
        }
        warnOf(variant);
        Optional.ofNullable(folder).ifPresent(OutputFiles::folder);
        return effort.limited(() -> measure(variant, target));
    }

    private int measure(Variant variant, Target target) {
        Estimate estimate = Estimate.of(variant, target, effort.seeds(), terminal());
        ObjectNode report = report(variant, estimate);
        String text = EstimateReport.text(report, estimate);
        if (explain) {
            var explanation = new ExplanationReport(Explanation.of(variant, estimate), target);
            explanation.addTo(report);
            text += explanation.text();
            if (folder != null) {
                explanation
                        .picture(variant + (variant.ram() == RamKind.INFERRED ? " on " + target : ""))
                        .write(folder.resolve("modules.png"));
            }
        }
        terminal().print(json ? Reports.text(report) : text);
        EstimateReport.gaps(report).forEach(terminal()::error);
        estimate.shortage().ifPresent(shortage -> terminal().error("it does not fit " + target + ": " + shortage));
        return Exit.of(estimate.shortage().isEmpty());
    }

    private ObjectNode report(Variant variant, Estimate estimate) {
        Throughput throughput = estimate.median().isEmpty() ? Throughput.NO_CLOCK : Throughput.of(variant, terminal());
        return EstimateReport.of(variant, estimate, throughput);
    }

    /** A value that does not fit is a result of the sweep, not a failure. */
    private int sweep(Variant base, Map.Entry<String, String> range, Target target) {
        String key = range.getKey();
        List<String> values = Sweep.values("--sweep", range.getValue());
        List<Variant> variants =
                values.stream().map(value -> base.with(Map.of(key, value))).toList();
        variants.forEach(variant -> terminal().warn(variant.toString(), variant.warnings()));
        Optional.ofNullable(folder).ifPresent(OutputFiles::folder);

        ObjectNode report = Reports.object().put("parameter", key);
        ArrayNode points = report.putArray("points");
        ArrayNode rows = Reports.object().arrayNode();
        for (int k = 0; k < values.size(); k++) {
            Variant variant = variants.get(k);
            ObjectNode point =
                    effort.limited(() -> report(variant, Estimate.of(variant, target, effort.seeds(), terminal())));
            points.add(point.put("value", values.get(k)));
            ObjectNode row = rows.addObject().put(key, values.get(k));
            COLUMNS.forEach(column -> row.set(column, point.get(column)));
            row.put("fits", !point.has("does_not_fit"));
            List.of("clocks_per_frame", "frame").forEach(column -> row.set(column, point.get(column)));
            Optional.ofNullable(point.get("logic_ns"))
                    .filter(JsonNode::isNumber)
                    .ifPresent(bound -> row.set("logic_ns", bound));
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
}
