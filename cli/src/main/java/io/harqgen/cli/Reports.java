package io.harqgen.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.harqgen.fpga.Estimate;
import io.harqgen.fpga.Throughput;
import io.harqgen.fpga.Timing;
import io.harqgen.fpga.Usage;
import io.harqgen.hdlgen.core.Variant;
import io.harqgen.hdlgen.sheet.Table;
import io.harqgen.sim.Verdict;
import java.util.Map;
import java.util.Optional;

/** Results as JSON. */
final class Reports {
    private Reports() {}

    static ObjectNode object() {
        return JsonNodeFactory.instance.objectNode();
    }

    static String text(JsonNode json) {
        return json.toPrettyString() + "\n";
    }

    /** Objects with the same keys as the rows of a table. */
    static Table table(JsonNode rows) {
        var table =
                new Table(rows.path(0).propertyStream().map(Map.Entry::getKey).toArray(String[]::new));
        rows.forEach(row -> table.add(row.valueStream()
                .map(value ->
                        value.isNull() ? "-" : value.isDouble() ? "%.2f".formatted(value.asDouble()) : value.asText())
                .toArray(String[]::new)));
        return table;
    }

    static ObjectNode of(Variant variant, long seed, Verdict verdict) {
        ObjectNode json = object().put("core", variant.toString())
                .put("passed", verdict.passed())
                .put("seed", seed)
                .put("frames", verdict.frames())
                .put("faulty_frames", verdict.faultyFrames())
                .put("resets", verdict.resets())
                .put("cycles", verdict.clocks());
        verdict.failure()
                .ifPresent(failure -> json.putObject("failure")
                        .put("problem", failure.problem())
                        .put("waveform", failure.waveform().toString())
                        .put("frame_file", failure.frameFile().toString())
                        .put("replay", failure.replay()));
        return json;
    }

    static ObjectNode of(Variant variant, Estimate estimate) {
        Usage usage = estimate.usage();
        ObjectNode json = object().put("core", variant.toString())
                .put("target", estimate.target().toString())
                .put("luts", usage.luts())
                .put("ffs", usage.ffs())
                .put("brams", usage.brams())
                .put("dsps", usage.dsps())
                .put("fmax_mhz", estimate.median().map(Timing::fmaxMhz).orElse(null));
        Optional<Throughput> perClock = estimate.median().map(timing -> Throughput.of(variant));
        double mhz = estimate.median().map(Timing::fmaxMhz).orElse(0.0);
        json.put(
                "throughput_in_mbps",
                perClock.map(bits -> Math.round(bits.in() * mhz)).orElse(null));
        json.put(
                "throughput_out_mbps",
                perClock.map(bits -> Math.round(bits.out() * mhz)).orElse(null));
        ArrayNode seeds = json.putArray("fmax_mhz_by_seed");
        estimate.timings().forEach(timing -> seeds.add(timing.fmaxMhz()));
        ArrayNode path = json.putArray("critical_path");
        estimate.median().ifPresent(timing -> timing.criticalPath().forEach(path::add));
        estimate.shortage().ifPresent(shortage -> json.put("does_not_fit", shortage));
        return json;
    }
}
