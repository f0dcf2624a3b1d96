package io.harqgen.cli;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.harqgen.hdlgen.tool.InputFiles;
import io.harqgen.model.InputException;
import io.harqgen.sim.link.AddedCrc;
import io.harqgen.sim.link.DecoderKind;
import io.harqgen.sim.link.LinkPoint;
import io.harqgen.sim.link.LinkSetup;
import io.harqgen.sim.link.Scheme;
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

/** The points of one link, and their file, results.json. */
final class LinkResults {
    static final String FILE = "results.json";

    private static final int FORMAT_VERSION = 1;

    private final ObjectNode setup;
    private final List<LinkPoint> points = new ArrayList<>();
    /** The definition behind each scheme's name, in the order in which they are shown. */
    private final Map<String, String> schemes = new LinkedHashMap<>();

    private LinkResults(ObjectNode setup) {
        this.setup = setup;
    }

    static LinkResults of(LinkSetup link, List<Scheme> schemes) {
        ObjectNode setup = Reports.object()
                .put("link", link.standard().toString())
                .put("mod", link.mod().toString())
                .put("bits", link.bits())
                .put("length", link.length())
                .put("nir", link.sizes().nir() == 0 ? null : link.sizes().nir())
                .put("transmissions", link.transmissions())
                .put("doppler", link.doppler().isPresent() ? link.doppler().getAsDouble() : null)
                .put("pilot_spacing", link.pilotSpacing())
                .put("floating_point", link.floatingPoint())
                .put("iterations", link.iterations())
                .put("frames", link.frames())
                .put("errors", link.errors() == Long.MAX_VALUE ? null : link.errors())
                .put("seed", link.seed());
        putDecoding(setup, link.decoder(), link.crc());
        link.headerLength().ifPresent(length -> setup.put("header_length", length));
        link.sizes().more().forEach(setup::put);
        var results = new LinkResults(setup);
        for (Scheme scheme : schemes) {
            if (results.schemes.put(scheme.name(), scheme.definition(link)) != null) {
                throw new InputException("the scheme " + scheme.name() + " is given twice; keep one");
            }
        }
        return results;
    }

    /** Reads a results file, or the one in a folder. */
    static LinkResults read(Path place) {
        Path file = Files.isDirectory(place) ? place.resolve(FILE) : place;
        try {
            JsonNode json = new ObjectMapper().readTree(InputFiles.text(file));
            if (json.path("version").asInt() != FORMAT_VERSION
                    || !(json.path("setup") instanceof ObjectNode setup)
                    || !json.path("points").isArray()) {
                throw new InputException(file + " holds no link results of version " + FORMAT_VERSION
                        + "; give a file that 'harqgen link' wrote");
            }
            if (!setup.has("decoder")) {
                // Release 0.1.0 had no choice, and recorded none.
                putDecoding(setup, DecoderKind.SOFTWARE, Optional.empty());
            }
            int payloadBits =
                    setup.path("bits").asInt() - setup.path("crc_bits").asInt();
            var results = new LinkResults(setup);
            json.path("schemes")
                    .properties()
                    .forEach(scheme -> results.schemes.put(
                            scheme.getKey(), scheme.getValue().asText()));
            for (JsonNode point : json.path("points")) {
                results.points.add(point(point, payloadBits, file));
                results.schemes.putIfAbsent(point.path("scheme").asText(), "");
            }
            return results;
        } catch (JsonProcessingException e) {
            throw new InputException(file + " is not JSON; give a file that 'harqgen link' wrote", e);
        }
    }

    /** Whether the points of both come from one link, with the same meaning for each scheme's name. */
    boolean goesWith(LinkResults other) {
        return setup.toString().equals(other.setup.toString())
                && schemes.entrySet().stream()
                        .allMatch(scheme -> scheme.getValue()
                                .equals(other.schemes.getOrDefault(scheme.getKey(), scheme.getValue())));
    }

    /** Adds the points that it lacks. */
    synchronized void add(List<LinkPoint> more) {
        more.stream()
                .filter(point -> at(point.scheme(), point.esN0Db()).stream()
                        .noneMatch(known -> known.transmissions() == point.transmissions()))
                .forEachOrdered(points::add);
    }

    void addAll(LinkResults other) {
        other.schemes.forEach(schemes::putIfAbsent);
        add(other.points);
    }

    synchronized List<LinkPoint> at(String scheme, double esN0Db) {
        return points.stream()
                .filter(point -> point.scheme().equals(scheme) && Math.abs(point.esN0Db() - esN0Db) < 1e-6)
                .toList();
    }

    /** By scheme, noise level and transmissions. */
    synchronized List<LinkPoint> points() {
        List<String> order = schemes();
        return points.stream()
                .sorted(Comparator.<LinkPoint>comparingInt(point -> order.indexOf(point.scheme()))
                        .thenComparingDouble(LinkPoint::esN0Db)
                        .thenComparingInt(LinkPoint::transmissions))
                .toList();
    }

    List<String> schemes() {
        return List.copyOf(schemes.keySet());
    }

    JsonNode setup() {
        return setup;
    }

    List<LinkPoint> curve(String scheme, int transmissions) {
        return points().stream()
                .filter(point -> point.scheme().equals(scheme) && point.transmissions() == transmissions)
                .toList();
    }

    ObjectNode json() {
        ObjectNode json = Reports.object().put("version", FORMAT_VERSION);
        json.set("setup", setup);
        schemes.forEach(json.putObject("schemes")::put);
        ArrayNode rows = json.putArray("points");
        for (LinkPoint point : points()) {
            ObjectNode row = rows.addObject()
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
            point.headers()
                    .ifPresent(headers -> row.put("headers", headers.sent()).put("lost_headers", headers.lost()));
        }
        return json;
    }

    private static void putDecoding(ObjectNode setup, DecoderKind decoder, Optional<AddedCrc> crc) {
        setup.put("decoder", decoder.toString())
                .put("crc", crc.map(AddedCrc::name).orElse(null))
                .put("crc_bits", crc.map(AddedCrc::bits).orElse(0));
    }

    private static LinkPoint point(JsonNode json, int bits, Path file) {
        if (json.path("frames").asLong() < 1
                || json.path("symbols").asLong() < 1
                || !json.path("esn0_db").isNumber()
                || bits < 1) {
            throw new InputException(file + " has a point with figures missing; give a file that 'harqgen link' wrote");
        }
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
                bits,
                json.path("estimation_mse").isNumber()
                        ? OptionalDouble.of(json.path("estimation_mse").asDouble())
                        : OptionalDouble.empty(),
                json.path("headers").isNumber()
                        ? Optional.of(new LinkPoint.Headers(
                                json.path("headers").asLong(),
                                json.path("lost_headers").asLong()))
                        : Optional.empty());
    }

    private static double rounded(double decibels) {
        return Math.round(decibels * 1e9) / 1e9;
    }
}
