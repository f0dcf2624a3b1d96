package io.harqgen.sim.link.runs;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.harqgen.hdlgen.tool.InputFiles;
import io.harqgen.model.InputException;
import io.harqgen.sim.link.LinkPoint;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.stream.IntStream;

/** The form of results.json. Version 2 adds unfinished points, and is written only while there are some. */
public final class LinkResultsFile {
    public static final String NAME = "results.json";
    private static final int ALL_FINISHED = 1;
    private static final int WITH_PARTS = 2;

    private final Path file;
    private final int transmissions;
    private final int payloadBits;

    private LinkResultsFile(Path file, JsonNode setup) {
        this.file = file;
        transmissions = setup.path("transmissions").asInt();
        payloadBits = setup.path("bits").asInt() - setup.path("crc_bits").asInt();
    }

    /** Reads a results file, or the one in a folder. */
    public static LinkResults read(Path place) {
        Path file = Files.isDirectory(place) ? place.resolve(NAME) : place;
        try {
            JsonNode json = new ObjectMapper().readTree(InputFiles.text(file));
            if (!List.of(ALL_FINISHED, WITH_PARTS).contains(json.path("version").asInt())
                    || !(json.path("setup") instanceof ObjectNode setup)
                    || !json.path("points").isArray()) {
                throw new InputException(
                        file + " holds no link results of version 1 or 2; give a file that 'harqgen link' wrote");
            }
            var schemes = new LinkedHashMap<String, String>();
            json.path("schemes")
                    .properties()
                    .forEach(scheme ->
                            schemes.put(scheme.getKey(), scheme.getValue().asText()));
            var results = new LinkResults(setup, schemes);
            var reader = new LinkResultsFile(file, setup);
            reader.finishedPoints(json.path("points")).forEach(results::add);
            json.path("parts").forEach(part -> results.add(reader.part(part)));
            return results;
        } catch (JsonProcessingException e) {
            throw new InputException(file + " is not JSON; give a file that 'harqgen link' wrote", e);
        }
    }

    static ObjectNode json(LinkResults results) {
        List<LinkPart> parts = results.sweep().stream()
                .filter(point -> !point.isFinished())
                .flatMap(point -> point.parts().stream())
                .toList();
        ObjectNode json =
                JsonNodeFactory.instance.objectNode().put("version", parts.isEmpty() ? ALL_FINISHED : WITH_PARTS);
        json.set("setup", results.setup());
        results.definitions().forEach(json.putObject("schemes")::put);
        ArrayNode rows = json.putArray("points");
        for (PointParts point : results.sweep()) {
            point.points().forEach(own -> rows.add(row(own).put("finished", point.isFinished())));
        }
        if (!parts.isEmpty()) {
            results.missingShards().forEach(json.putArray("missing_shards")::add);
            json.putArray("parts")
                    .addAll(parts.stream().map(LinkResultsFile::row).toList());
        }
        return json;
    }

    private static ObjectNode row(LinkPart part) {
        ObjectNode row = JsonNodeFactory.instance
                .objectNode()
                .put("scheme", part.scheme())
                .put("esn0_db", rounded(part.esN0Db()))
                .put("shard", part.shard().toString())
                .put("by_blocks", part.shard().byBlocks())
                .put("finished", part.finished());
        row.putArray("points")
                .addAll(part.points().stream().map(LinkResultsFile::row).toList());
        return row;
    }

    private static ObjectNode row(LinkPoint point) {
        ObjectNode row = JsonNodeFactory.instance
                .objectNode()
                .put("scheme", point.scheme())
                .put("esn0_db", rounded(point.esN0Db()))
                .put("ebn0_db", rounded(point.ebN0Db()))
                .put("transmissions", point.transmissions())
                .put("frames", point.frames())
                .put("frame_errors", point.frameErrors())
                .put("fer", point.fer())
                .put("fer_low", point.ferLow())
                .put("fer_high", point.ferHigh())
                .put("bit_errors", point.bitErrors())
                .put("ber", point.ber())
                .put("symbols", point.symbols())
                .put("throughput", point.throughput())
                .put(
                        "estimation_mse",
                        point.estimationError().isPresent()
                                ? point.estimationError().getAsDouble()
                                : null)
                .put(
                        "undetected_errors",
                        point.undetectedErrors().isPresent()
                                ? point.undetectedErrors().getAsLong()
                                : null);
        point.headers().ifPresent(headers -> row.put("headers", headers.sent()).put("lost_headers", headers.lost()));
        return row;
    }

    /** An unfinished point's rows are only the sums of its parts. */
    private List<LinkPart> finishedPoints(JsonNode rows) {
        var byLevel = new LinkedHashMap<Map.Entry<String, Double>, List<LinkPoint>>();
        for (JsonNode row : rows) {
            if (row.path("finished").asBoolean(true)) {
                LinkPoint point = point(row);
                byLevel.computeIfAbsent(Map.entry(point.scheme(), point.esN0Db()), key -> new ArrayList<>())
                        .add(point);
            }
        }
        return byLevel.values().stream()
                .map(points -> new LinkPart(
                        points.get(0).scheme(), points.get(0).esN0Db(), Shard.ALONE, true, complete(points)))
                .toList();
    }

    private LinkPart part(JsonNode json) {
        var points = new ArrayList<LinkPoint>();
        json.path("points").forEach(row -> points.add(point(row)));
        require(json.path("scheme").isTextual()
                && json.path("esn0_db").isNumber()
                && json.path("by_blocks").isBoolean()
                && json.path("finished").isBoolean()
                && json.path("points").isArray());
        return new LinkPart(
                json.path("scheme").asText(),
                json.path("esn0_db").asDouble(),
                Shard.parse(json.path("shard").asText())
                        .orElseThrow(this::damaged)
                        .withBlocks(json.path("by_blocks").asBoolean()),
                json.path("finished").asBoolean(),
                points.isEmpty() ? List.of() : complete(points));
    }

    /** One for each number of transmissions, in order. */
    private List<LinkPoint> complete(List<LinkPoint> points) {
        List<LinkPoint> sorted = points.stream()
                .sorted(Comparator.comparingInt(LinkPoint::transmissions))
                .toList();
        require(sorted.size() == transmissions
                && IntStream.range(0, transmissions)
                        .allMatch(at -> sorted.get(at).transmissions() == at + 1));
        return sorted;
    }

    private LinkPoint point(JsonNode json) {
        require(json.path("frames").asLong() > 0
                && json.path("symbols").asLong() > 0
                && json.path("esn0_db").isNumber()
                && json.path("frame_errors").asLong(-1) >= 0
                && json.path("frame_errors").asLong() <= json.path("frames").asLong()
                && json.path("bit_errors").asLong(-1) >= 0
                && payloadBits > 0);
        return new LinkPoint(
                json.path("scheme").asText(),
                json.path("esn0_db").asDouble(),
                json.path("ebn0_db").asDouble(),
                json.path("transmissions").asInt(),
                json.path("frames").asLong(),
                json.path("frame_errors").asLong(),
                json.path("undetected_errors").isNumber()
                        ? OptionalLong.of(json.path("undetected_errors").asLong())
                        : OptionalLong.empty(),
                json.path("bit_errors").asLong(),
                json.path("symbols").asLong(),
                payloadBits,
                json.path("estimation_mse").isNumber()
                        ? OptionalDouble.of(json.path("estimation_mse").asDouble())
                        : OptionalDouble.empty(),
                json.path("headers").isNumber()
                        ? Optional.of(new LinkPoint.Headers(
                                json.path("headers").asLong(),
                                json.path("lost_headers").asLong()))
                        : Optional.empty());
    }

    private void require(boolean sound) {
        if (!sound) {
            throw damaged();
        }
    }

    private InputException damaged() {
        return new InputException(file + " has a point with figures missing; give a file that 'harqgen link' wrote");
    }

    private static double rounded(double decibels) {
        return Math.round(decibels * 1e9) / 1e9;
    }
}
