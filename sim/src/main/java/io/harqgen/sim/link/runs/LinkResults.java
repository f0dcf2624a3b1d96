package io.harqgen.sim.link.runs;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.harqgen.model.InputException;
import io.harqgen.model.nr.LdpcRule;
import io.harqgen.sim.link.AddedCrc;
import io.harqgen.sim.link.LinkPoint;
import io.harqgen.sim.link.LinkSetup;
import io.harqgen.sim.link.Scheme;
import io.harqgen.sim.link.receiver.DecoderKind;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The points of one link, finished or not. {@link LinkResultsFile} reads and writes them. */
public final class LinkResults {
    /**
     * The key of a number that rises when the same options give other results. The software decoders of revision 1, which
     * recorded none, had wider words and stopped sooner.
     */
    private static final String REVISION = "decoder_revision";

    private static final int SOFTWARE_REVISION = 2;

    /** Of links whose sums can overflow. Before it they were only clamped. */
    private static final int HALVING_REVISION = 3;

    private final ObjectNode setup;
    private final List<PointParts> points = new ArrayList<>();
    /** The definition behind each scheme's name, in the order in which they are shown. */
    private final Map<String, String> schemes;

    LinkResults(ObjectNode setup, Map<String, String> schemes) {
        this.setup = setup;
        this.schemes = new LinkedHashMap<>(schemes);
        if (!setup.has("decoder")) {
            // Release 0.1.0 had no choice, and recorded none.
            putDecoding(setup, DecoderKind.SOFTWARE, Optional.empty());
        }
    }

    public static LinkResults of(LinkSetup link, List<Scheme> schemes) {
        ObjectNode setup = JsonNodeFactory.instance
                .objectNode()
                .put("link", link.standard().toString())
                .put("mod", link.mod().toString())
                .put("bits", link.bits())
                .put("length", link.length())
                .put("nir", link.sizes().nir() == 0 ? null : link.sizes().nir())
                .put("transmissions", link.transmissions())
                .put("doppler", link.doppler().isPresent() ? link.doppler().getAsDouble() : null)
                .put("pilot_spacing", link.pilotSpacing())
                .put("floating_point", link.floatingPoint())
                .put("iterations", link.stopping().iterations())
                .put("frames", link.frames())
                .put("errors", link.errors() == Long.MAX_VALUE ? null : link.errors())
                .put("seed", link.seed());
        putDecoding(setup, link.decoder(), link.crc());
        link.headerLength().ifPresent(length -> setup.put("header_length", length));
        link.sizes().more().forEach(setup::put);
        if (!link.stopping().early()) {
            setup.put("full_iterations", true);
        }
        link.llrGain().ifPresent(gain -> setup.put("llr_gain", gain));
        // Results from before there was a choice record no rule.
        if (link.rule() != LdpcRule.OFFSET) {
            setup.put("rule", link.rule().toString());
        }
        if (link.standard().mayHalveSums(link)) {
            setup.put(REVISION, HALVING_REVISION);
        } else if (link.decoder() == DecoderKind.SOFTWARE) {
            setup.put(REVISION, SOFTWARE_REVISION);
        }
        var results = new LinkResults(setup, Map.of());
        for (Scheme scheme : schemes) {
            if (results.schemes.put(scheme.name(), scheme.definition(link)) != null) {
                throw new InputException("the scheme " + scheme.name() + " is given twice; keep one");
            }
        }
        return results;
    }

    /** Whether the points of both come from one link, with the same meaning for each scheme's name. */
    public boolean goesWith(LinkResults other) {
        return setup.toString().equals(other.setup.toString())
                && schemes.entrySet().stream()
                        .allMatch(scheme -> scheme.getValue()
                                .equals(other.schemes.getOrDefault(scheme.getKey(), scheme.getValue())));
    }

    /** Whether the options are the same, but the decoders are those of different releases. */
    public boolean isOtherRevisionOf(LinkResults other) {
        return !setup.path(REVISION).equals(other.setup.path(REVISION))
                && setup.deepCopy()
                        .without(REVISION)
                        .toString()
                        .equals(other.setup.deepCopy().without(REVISION).toString());
    }

    synchronized void add(LinkPart part) {
        schemes.putIfAbsent(part.scheme(), "");
        PointParts point = at(part.scheme(), part.esN0Db()).orElse(null);
        if (point == null) {
            point = new PointParts(part.scheme(), part.esN0Db());
            points.add(point);
        }
        point.add(part);
    }

    public LinkResults copy() {
        var copy = new LinkResults(setup, schemes);
        copy.addAll(this);
        return copy;
    }

    public void addAll(LinkResults other) {
        other.schemes.forEach(schemes::putIfAbsent);
        other.points.forEach(point -> point.parts().forEach(this::add));
    }

    synchronized Optional<PointParts> at(String scheme, double esN0Db) {
        return points.stream()
                .filter(point -> point.scheme().equals(scheme) && Math.abs(point.esN0Db() - esN0Db) < 1e-6)
                .findFirst();
    }

    /** By scheme and noise level. */
    public synchronized List<PointParts> sweep() {
        List<String> order = schemes();
        return points.stream()
                .sorted(Comparator.<PointParts>comparingInt(point -> order.indexOf(point.scheme()))
                        .thenComparingDouble(PointParts::esN0Db))
                .toList();
    }

    /** By scheme, noise level and transmissions. */
    public List<LinkPoint> points() {
        return sweep().stream().flatMap(point -> point.points().stream()).toList();
    }

    /** The shards that some point lacks, or has only some of. */
    public List<String> missingShards() {
        return sweep().stream()
                .flatMap(point -> point.missing().stream())
                .sorted(Comparator.comparingInt(Shard::count).thenComparingInt(Shard::number))
                .map(Shard::toString)
                .distinct()
                .toList();
    }

    public List<String> schemes() {
        return List.copyOf(schemes.keySet());
    }

    Map<String, String> definitions() {
        return Collections.unmodifiableMap(schemes);
    }

    public JsonNode setup() {
        return setup;
    }

    public List<LinkPoint> curve(String scheme, int transmissions) {
        return points().stream()
                .filter(point -> point.scheme().equals(scheme) && point.transmissions() == transmissions)
                .toList();
    }

    /** A picture of one moment, even while a run goes on. */
    public synchronized ObjectNode json() {
        return LinkResultsFile.json(this);
    }

    private static void putDecoding(ObjectNode setup, DecoderKind decoder, Optional<AddedCrc> crc) {
        setup.put("decoder", decoder.toString())
                .put("crc", crc.map(AddedCrc::name).orElse(null))
                .put("crc_bits", crc.map(AddedCrc::bits).orElse(0));
    }
}
