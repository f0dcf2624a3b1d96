package io.harqgen.cli.output;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.harqgen.hdlgen.core.Variant;
import io.harqgen.hdlgen.sheet.Table;
import io.harqgen.sim.Verdict;
import java.util.Map;

/** Results as JSON. */
public final class Reports {
    private Reports() {}

    public static ObjectNode object() {
        return JsonNodeFactory.instance.objectNode();
    }

    public static String text(JsonNode json) {
        return json.toPrettyString() + "\n";
    }

    /** Objects with the same keys as the rows of a table. */
    public static Table table(JsonNode rows) {
        var table =
                new Table(rows.path(0).propertyStream().map(Map.Entry::getKey).toArray(String[]::new));
        rows.forEach(row -> table.add(row.valueStream()
                .map(value ->
                        value.isNull() ? "-" : value.isDouble() ? "%.2f".formatted(value.asDouble()) : value.asText())
                .toArray(String[]::new)));
        return table;
    }

    public static ObjectNode of(Variant variant, long seed, Verdict verdict) {
        ObjectNode json = object().put("core", variant.toString())
                .put("passed", verdict.passed())
                .put("seed", seed)
                .put("frames", verdict.frames())
                .put("faulty_frames", verdict.faultyFrames())
                .put("resets", verdict.resets())
                .put("cycles", verdict.clocks());
        verdict.timing()
                .ifPresent(timing -> json.putObject("timing")
                        .put("frames", timing.frames())
                        .put("period", timing.period())
                        .put("promised_period", timing.promisedPeriod())
                        .put("latency", timing.latency())
                        .put("promised_latency", timing.promisedLatency()));
        verdict.failure()
                .ifPresent(failure -> json.putObject("failure")
                        .put("problem", failure.problem())
                        .put("waveform", failure.waveform().toString())
                        .put("frame_file", failure.frameFile().toString())
                        .put("replay", failure.replay()));
        return json;
    }
}
