package io.harqgen.hdlgen.cores.hsdpa;

import io.harqgen.hdlgen.dsl.Arithmetic;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Calculation;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.model.hsdpa.HarqPlan;
import io.harqgen.model.hsdpa.RedundancyVersion;
import io.harqgen.model.hsdpa.Situation;
import io.harqgen.model.qam.Modulation;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * Works out both rate matching stages and the collection from what a scheduler knows.
 *
 * <p>Every stage of every stream has one form: of {@code size} bits it makes {@code sent}, and output j is input
 * floor((j * size + phase) / sent). That equals the standard's loop, and needs neither e_plus nor e_minus.
 */
final class HarqPlanner {
    /** Systematic, parity 1 and parity 2. */
    static final int STREAMS = 3;

    /** The offset of a pattern is a number of sixteenths. */
    private static final int FRACTION_BITS = 4;

    /** One stage of one stream. */
    record Stage(Value size, Value sent, Value phase) {}

    /**
     * The results, which hold until the calculation's beat is taken.
     *
     * @param stored the bits that the first stage leaves
     * @param first the first stage of each stream; that of stream 0 keeps every bit
     * @param starts where each stream starts if the stored bits lie one after another
     * @param fullRows Nr
     * @param tallColumns Nc
     * @param rearrange b
     */
    record Plan(
            Value impossible,
            Value repeats,
            Value stored,
            List<Stage> first,
            List<Stage> second,
            List<Value> starts,
            Value fullRows,
            Value tallColumns,
            Value rearrange) {}

    private final Calculation steps;
    private final Stream settings;
    private final HsdschSettings chain;

    private HarqPlanner(Calculation steps, Stream settings, HsdschSettings chain) {
        this.steps = steps;
        this.settings = settings;
        this.chain = chain;
    }

    /** Adds the steps to a calculation, for streams of {@code x} coded bits each. */
    static Plan of(Calculation steps, Stream settings, Value x, HsdschSettings chain) {
        return new HarqPlanner(steps, settings, chain).plan(x);
    }

    /** The first stage of a stream of {@code x} bits. */
    static Stage firstStage(int stream, Value x, Value kept) {
        return new Stage(x, kept, stream == 1 ? x.dropLow(1).extend(x.width()) : x.like(0));
    }

    private Plan plan(Value x) {
        int sentWidth = Value.bitsFor(
                (long) chain.maxCodes() * HarqPlan.CODE_SYMBOLS * chain.mods().lanes());
        int width =
                Math.max(x.width() + 2, Math.max(sentWidth, chain.nir().domain().width()));
        Value nir = settings.get(chain.nir()).extend(width);
        Value columns = steps.let(
                "columns",
                Arithmetic.scaled(
                        settings.get(chain.codes()),
                        HarqPlan.CODE_SYMBOLS,
                        Value.bitsFor((long) chain.maxCodes() * HarqPlan.CODE_SYMBOLS)));
        Value data = steps.multiply(
                        "data", columns, steps.let("bits", chain.mods().bits(settings)))
                .resize(sentWidth);
        Value coded = steps.let("coded", Arithmetic.scaled(x, 3, width));
        Value stored = steps.let("stored", steps.let("limited", nir.lt(coded)).choose(nir, coded));
        Value parity = steps.let("parity", stored.extend(width + 1).minus(x.extend(width + 1)));
        Value repeats = steps.let("repeats", stored.lt(data.extend(width)));
        Value impossible = steps.let("impossible", parity.top().or(repeats.and(parity.eq(1))));
        List<Value> sizes = withHalves("stored", x, parity.low(x.width() + 1));

        Value version = version(data, stored, repeats);
        Value product = steps.multiply("share", x, data);
        Value shared = steps.divide(
                        "share_of",
                        product,
                        steps.let(
                                "weight",
                                stored.minus(parity.bit(0).extend(width)).resize(sentWidth)),
                        sentWidth)
                .quotient();
        Value first = steps.let(
                "first",
                steps.let("all_fit", x.extend(width).lt(data.extend(width))).choose(x.resize(sentWidth), data));
        Value rest = steps.let("rest", data.extend(width + 1).minus(parity));
        Value systematic = steps.let(
                "systematic",
                repeats.choose(
                        shared,
                        version.bit(0)
                                .choose(
                                        first,
                                        rest.low(sentWidth).onlyIf(rest.top().not()))));
        List<Value> sent = withHalves(
                "sent",
                systematic,
                steps.let("parity_sent", data.minus(systematic)).extend(sentWidth + 1));

        var firstStages = new ArrayList<Stage>();
        var secondStages = new ArrayList<Stage>();
        for (int stream = 0; stream < STREAMS; stream++) {
            // Parity 1 runs half a period behind the others.
            Value size = sizes.get(stream);
            Value fraction = version.slice(3, FRACTION_BITS)
                    .xor(Value.constant(stream == 1 ? 1 << (FRACTION_BITS - 1) : 0, FRACTION_BITS));
            Value offset = steps.multiply("offset" + stream, size, fraction).dropLow(FRACTION_BITS);
            firstStages.add(firstStage(stream, x, size));
            secondStages.add(new Stage(
                    size,
                    sent.get(stream),
                    steps.let("phase" + stream, repeats.choose(size.plus(offset.not()), offset))));
        }
        Calculation.Division rows = steps.divide("rows", systematic, columns, 3);
        List<Value> starts = List.of(
                x.like(0),
                x,
                steps.let("start2", x.extend(x.width() + 1).plus(sizes.get(1).extend(x.width() + 1))));
        return new Plan(
                impossible,
                repeats,
                stored,
                firstStages,
                secondStages,
                starts,
                rows.quotient(),
                rows.remainder(),
                version.slice(1, 2));
    }

    /** A figure for the systematic stream, and one that is shared between the parities, the larger half to parity 2. */
    private List<Value> withHalves(String name, Value systematic, Value parity) {
        Value half = parity.dropLow(1);
        return List.of(
                systematic, half, steps.let(name + "2", half.plus(parity.bit(0).extend(half.width()))));
    }

    /** s in bit 0, then b, then the pattern's offset. Only the bounds between bands that differ are worked out. */
    private Value version(Value data, Value stored, Value repeats) {
        Situation[] bands = Situation.values();
        Value version = versionIn(bands[bands.length - 1]);
        for (int index = bands.length - 2; index >= 0; index--) {
            Situation band = bands[index];
            if (!entries(band).equals(entries(bands[index + 1]))) {
                version = (band == Situation.LIGHT_PUNCTURING ? repeats.not() : reaches(band, data, stored))
                        .choose(versionIn(band), version);
            }
        }
        return steps.let("version", version);
    }

    private Value reaches(Situation band, Value data, Value stored) {
        String name = band.name().toLowerCase(Locale.ROOT);
        int width = stored.width() + 4;
        Value sent = steps.let(name + "_sent", Arithmetic.scaled(data, band.storedAtBound(), width));
        Value bound = steps.let(name + "_bound", Arithmetic.scaled(stored, band.sentAtBound(), width));
        return steps.let(name, band.includesBound() ? sent.le(bound) : sent.lt(bound));
    }

    private Value versionIn(Situation band) {
        Value index = Value.concat(settings.get(chain.xrv()), chain.mods().is(settings, Modulation.QPSK));
        return settings.circuit()
                .table("version_" + band.name().toLowerCase(Locale.ROOT), index, 3 + FRACTION_BITS, entries(band)::get);
    }

    private List<Integer> entries(Situation band) {
        var entries = new ArrayList<Integer>();
        for (Modulation mod : List.of(Modulation.QAM16, Modulation.QPSK)) {
            for (int word = 0; word < chain.signalling().words(); word++) {
                RedundancyVersion version = chain.signalling().decode(word, mod, band);
                int halves = 2 * version.r() + (band.punctures() ? 0 : version.s());
                entries.add(
                        version.s() | (version.b() << 1) | (((halves << FRACTION_BITS) / (2 * version.rMax())) << 3));
            }
        }
        return entries;
    }
}
