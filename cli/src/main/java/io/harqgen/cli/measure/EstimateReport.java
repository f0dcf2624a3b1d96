package io.harqgen.cli.measure;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.harqgen.cli.output.Reports;
import io.harqgen.fpga.Estimate;
import io.harqgen.fpga.Timing;
import io.harqgen.fpga.Usage;
import io.harqgen.hdlgen.core.Variant;
import io.harqgen.hdlgen.sheet.Table;
import io.harqgen.sim.throughput.Throughput;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** An estimate and the throughput that goes with it, as JSON. */
final class EstimateReport {
    /** A rate below this many Mbit/s has a decimal. */
    private static final int LEAST_WHOLE_RATE = 20;

    private EstimateReport() {}

    static ObjectNode of(Variant variant, Estimate estimate, Throughput throughput) {
        Usage usage = estimate.usage();
        ObjectNode json = Reports.object()
                .put("core", variant.toString())
                .put("target", estimate.target().toString())
                .put("luts", usage.luts())
                .put("ffs", usage.ffs())
                .put("brams", usage.brams())
                .put("dsps", usage.dsps())
                .put("fmax_mhz", estimate.median().map(Timing::fmaxMhz).orElse(null));
        json.put(
                "logic_ns",
                estimate.unroutedPaths().stream()
                        .findFirst()
                        .map(path -> ExplanationReport.rounded(path.totalNs()))
                        .orElse(null));
        json.putNull("throughput_in_mbps").putNull("throughput_out_mbps");
        json.putNull("frame").putNull("clocks_per_frame");
        estimate.median().map(Timing::fmaxMhz).ifPresent(mhz -> {
            if (throughput instanceof Throughput.Measured measured) {
                json.put("throughput_in_mbps", rounded(measured.mbpsIn(mhz)))
                        .put("throughput_out_mbps", rounded(measured.mbpsOut(mhz)))
                        .put("frame", measured.frame())
                        .put("clocks_per_frame", measured.roundedClocks())
                        .put("frame_bits_in", measured.bitsIn())
                        .put("frame_bits_out", measured.bitsOut());
            } else if (throughput instanceof Throughput.Unknown unknown) {
                json.put("no_throughput", unknown.reason());
            }
        });
        estimate.missingTool().ifPresent(advice -> json.put("no_fmax", advice));
        ArrayNode seeds = json.putArray("fmax_mhz_by_seed");
        estimate.timings().forEach(timing -> seeds.add(timing.fmaxMhz()));
        ArrayNode path = json.putArray("critical_path");
        estimate.median().ifPresent(timing -> timing.criticalPath().forEach(path::add));
        estimate.shortage().ifPresent(shortage -> json.put("does_not_fit", shortage));
        return json;
    }

    static BigDecimal rounded(double mbps) {
        return BigDecimal.valueOf(mbps).setScale(mbps > 0 && mbps < LEAST_WHOLE_RATE ? 1 : 0, RoundingMode.HALF_UP);
    }

    /** Why a report lacks figures that were asked for. */
    static List<String> gaps(JsonNode report) {
        return Stream.of(gap(report, "no_fmax", "clock rate"), gap(report, "no_throughput", "throughput"))
                .flatMap(gap -> gap)
                .toList();
    }

    private static Stream<String> gap(JsonNode report, String key, String figure) {
        return report.has(key)
                ? Stream.of("no " + figure + ": " + report.get(key).asText())
                : Stream.empty();
    }

    /** The same as a table. */
    static String text(JsonNode report, Estimate estimate) {
        var table = new Table("core", report.path("core").asText())
                .add("target", estimate.target().toString());
        List<String> names = List.of("LUTs", "flip-flops", "block RAMs", "DSP blocks");
        List<String> counts = List.of("luts", "ffs", "brams", "dsps");
        IntStream.range(0, names.size())
                .forEach(k -> table.add(names.get(k), report.path(counts.get(k)).asText()));
        Optional<Timing> median = estimate.median();
        if (median.isEmpty()) {
            table.add("clock", "not measured");
            if (report.hasNonNull("logic_ns")) {
                table.add(
                        "longest path",
                        "%s ns through 7-series cells, without routing. It is a bound, and no clock rate."
                                .formatted(report.path("logic_ns")));
            }
            return table.plain(120);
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
