package io.harqgen.hdlgen.cores.qam;

import io.harqgen.hdlgen.dsl.Arithmetic;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.dsl.Vec;
import io.harqgen.hdlgen.stream.Pipelines;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import io.harqgen.model.qam.Labelling;
import io.harqgen.model.qam.Modulation;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/**
 * The max-log demapper. A Gray axis folds onto itself: after the sign, each bit's LLR is that of the sign bit of half
 * as many levels, at the distance from the middle of the half before. A depth is how many bits of the axis follow.
 */
final class LlrDemapper {
    static final StreamField<Value> GAIN = StreamField.bits("gain");
    private static final StreamField<Value> I = StreamField.bits("i");
    private static final StreamField<Value> Q = StreamField.bits("q");

    private static final List<StreamField<Value>> AXES = List.of(I, Q);
    private static final int GAIN_FRACTION = 4;

    /** The slots that 8PSK's bits borrow, for their multipliers. */
    private static final List<StreamField<Value>> PSK_SLOTS = List.of(I.at(0), Q.at(0), I.at(1));

    private final Modulations mods;
    private final boolean hasPsk;
    private final Labelling labelling;
    private final int unit;
    private final int llrBits;
    private final int depths;
    /** A D of this many bits gives the largest LLR at any gain. */
    private final int differenceBits;

    LlrDemapper(Modulations mods, Labelling labelling, int unit, int llrBits) {
        this.mods = mods;
        this.labelling = labelling;
        this.unit = unit;
        this.llrBits = llrBits;
        hasPsk = mods.supported().contains(Modulation.PSK8);
        depths = (mods.lanes() + 1) / 2;
        differenceBits = llrBits - 1 + GAIN_FRACTION;
    }

    /** The clocks that the {@link Modulation#NR_EXTRAS} add: a projection, and a fold and a sum more. */
    static int extraDelays(Modulations mods) {
        return (mods.supported().contains(Modulation.PI2_BPSK) ? 1 : 0)
                + (mods.supported().contains(Modulation.QAM1024) ? 2 : 0);
    }

    /** Beats with the LLRs of a symbol, for beats with mod, gain, and I and Q as data. */
    Stream build(Stream samples) {
        Stream symbols = mods.supported().contains(Modulation.PI2_BPSK) ? projected(samples) : samples;
        Stream squares = differences(folded(magnitudes(hasPsk ? PskProjector.of(symbols, differenceBits) : symbols)));
        Stream llrs = scaled((hasPsk ? withPsk(squares) : squares).delay("bounded"));
        Stream signed = llrs.with(eachSlot((axis, depth) -> Arithmetic.negatedIf(
                        llrs.get(axis.at(depth)).extend(llrBits),
                        llrs.get(axis.at(depth).part("negative")))))
                .delay("signed");
        return signed.with(Stream.COUNT, mods.bits(signed))
                .with(
                        Stream.DATA,
                        mods.select(
                                signed,
                                mod -> Value.concat(
                                        mods.lanes(),
                                        lane -> lane < mod.bits()
                                                ? signed.get(slotOfBit(mod, lane))
                                                : Value.constant(0, llrBits))));
    }

    /** Turns pi/2-BPSK into BPSK on I, by projecting each sample on the diagonal that its symbol lies on. */
    private Stream projected(Stream samples) {
        Vec axes = Vec.split(samples.data().asSigned(), AXES.size()).map(axis -> axis.extend(axis.width() + 1));
        Value odd = samples.tally("odd_symbol", Value.TRUE);
        Value along = odd.choose(axes.get(1).minus(axes.get(0)), axes.get(1).plus(axes.get(0)));
        return samples.with(
                        Stream.DATA,
                        Value.concat(mods.is(samples, Modulation.PI2_BPSK).choose(along, axes.get(0)), axes.get(1)))
                .delay("diagonal");
    }

    private StreamField<Value> slotOfBit(Modulation mod, int bit) {
        if (mod == Modulation.PSK8) {
            return PSK_SLOTS.get(bit);
        }
        int each = Math.max(1, mod.bits() / 2);
        boolean halves = labelling == Labelling.WIMAX;
        return AXES.get(halves ? bit / each : bit % 2).at(each - 1 - (halves ? bit % each : bit / 2));
    }

    /** Each coordinate as a sign and a magnitude, limited where every LLR is at its largest anyway. */
    private Stream magnitudes(Stream symbols) {
        int inputBits = symbols.data().width() / 2;
        Stream split = symbols;
        for (int index = 0; index < AXES.size(); index++) {
            Value x = symbols.data().slice(index * inputBits, inputBits);
            split = split.with(AXES.get(index), Arithmetic.negatedIf(x, x.top()))
                    .with(AXES.get(index).part("negative"), x.top());
        }
        Stream absolute = split.delay("absolute");
        int width = Value.bitsFor(((long) unit << depths) + (1L << differenceBits));
        Stream limited = absolute;
        for (StreamField<Value> axis : AXES) {
            limited = limited.with(
                    axis,
                    Arithmetic.saturated(absolute.get(axis), Math.min(width, inputBits))
                            .extend(Math.max(Value.bitsFor((long) unit << depths), Math.min(width, inputBits))));
        }
        return limited.delay("limited");
    }

    private Stream folded(Stream magnitudes) {
        Stream beats = magnitudes;
        for (int depth = depths - 1; depth >= 0; depth--) {
            int following = depth;
            Value starts = mods.select(beats, mod -> Value.of(Math.max(1, mod.bits() / 2) == following + 1));
            for (StreamField<Value> axis : AXES) {
                Value distance = beats.get(axis);
                Value negative = beats.get(axis.part("negative"));
                if (depth < depths - 1) {
                    Value before = beats.get(axis.at(depth + 1));
                    Value middle = Value.constant((2L * unit) << depth, before.width() + 1);
                    Value inside = beats.circuit()
                            .wire(axis.at(depth).name() + "_inside", middle.minus(before.extend(middle.width())));
                    distance = starts.choose(
                            distance,
                            inside.top().choose(before.minus(middle.low(before.width())), inside.low(before.width())));
                    negative = starts.choose(negative, inside.top());
                }
                beats = beats.with(axis.at(depth), distance).with(axis.at(depth).part("negative"), negative);
            }
            beats = depth < depths - 1 ? beats.delay("folded" + depth) : beats;
        }
        return labelling == Labelling.RING && depths == 2 ? onRing(beats) : beats;
    }

    /** The ring labelling's last bit tells whether both coordinates are alike, inner or outer. */
    private Stream onRing(Stream beats) {
        Value ring = mods.is(beats, Modulation.QAM16);
        Value alike = beats.get(I.at(0).part("negative")).eq(beats.get(Q.at(0).part("negative")));
        return beats.with(
                        Q.at(0),
                        ring.choose(Arithmetic.min(beats.get(I.at(0)), beats.get(Q.at(0))), beats.get(Q.at(0))))
                .with(
                        Q.at(0).part("negative"),
                        ring.choose(alike, beats.get(Q.at(0).part("negative"))))
                .delay("ring");
    }

    /** |D| grows by one for each decision boundary that the distance has passed. */
    private Stream differences(Stream folded) {
        Stream marked = folded;
        var sums = new LinkedHashMap<StreamField<Value>, Integer>();
        for (StreamField<Value> axis : AXES) {
            for (int depth = 0; depth < depths; depth++) {
                Value distance = folded.get(axis.at(depth));
                sums.put(axis.at(depth), 1 << depth);
                for (int k = 0; k < 1 << depth; k++) {
                    Value excess = distance.extend(distance.width() + 1).minus(2L * k * unit);
                    marked = marked.with(
                            axis.at(depth).part("past").at(k),
                            excess.low(distance.width()).onlyIf(excess.top().not()));
                }
            }
        }
        Stream passed = marked.delay("passed");
        var terms = new LinkedHashMap<String, List<Value>>();
        sums.forEach((slot, count) -> terms.put(
                slot.name(),
                IntStream.range(0, count)
                        .mapToObj(k -> passed.get(slot.part("past").at(k)))
                        .map(term -> term.extend(term.width() + Integer.numberOfTrailingZeros(count)))
                        .toList()));
        Stream summed = Pipelines.summed("difference", passed, terms);
        return summed.with(eachSlot((axis, depth) -> Arithmetic.saturated(summed.get(axis.at(depth)), differenceBits)));
    }

    /** Puts 8PSK's D into its slots, which get fraction bits. */
    private Stream withPsk(Stream squares) {
        Value psk = mods.is(squares, Modulation.PSK8);
        Stream both = squares;
        for (int bit = 0; bit < PSK_SLOTS.size(); bit++) {
            StreamField<Value> slot = PSK_SLOTS.get(bit);
            StreamField<Value> own = PskProjector.field(bit);
            both = both.with(
                            slot, psk.choose(squares.get(own), squares.get(slot).appendZeros(PskProjector.FRACTION)))
                    .with(
                            slot.part("negative"),
                            psk.choose(squares.get(own.part("negative")), squares.get(slot.part("negative"))));
        }
        return both;
    }

    private Stream scaled(Stream differences) {
        Value gain = differences.get(GAIN);
        var products = new LinkedHashMap<String, List<Value>>();
        eachSlot((axis, depth) -> differences.get(axis.at(depth)))
                .forEach((slot, difference) -> products.put(
                        slot, Pipelines.partialProducts(difference, gain, difference.width() + gain.width())));
        Stream multiplied = Pipelines.summed("product", differences, products);
        return multiplied
                .with(eachSlot((axis, depth) -> {
                    int fraction = differences.get(axis.at(depth)).width() - differenceBits + GAIN_FRACTION;
                    return Arithmetic.saturated(multiplied.get(axis.at(depth)).dropLow(fraction), llrBits - 1);
                }))
                .delay("clamped");
    }

    private Map<String, Value> eachSlot(BiFunction<StreamField<Value>, Integer, Value> value) {
        var fields = new LinkedHashMap<String, Value>();
        AXES.forEach(axis -> IntStream.range(0, depths)
                .forEach(depth -> fields.put(axis.at(depth).name(), value.apply(axis, depth))));
        return fields;
    }
}
