package io.harqgen.hdlgen.cores.control;

import io.harqgen.hdlgen.cores.bits.GoldScrambler;
import io.harqgen.hdlgen.cores.qam.Modulations;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.dsl.Vec;
import io.harqgen.hdlgen.stream.Framer;
import io.harqgen.hdlgen.stream.Slots;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import io.harqgen.model.control.ShortCode;

/** Where a message of 1 or 2 bits has the {@code Placeholder}s x and y in each of its symbols. */
public final class Placeholders {
    /** Lanes 2 and up are x. */
    public static final StreamField<Value> HAS_X = StreamField.flag("has_x");
    /** Lane 1 is y. */
    public static final StreamField<Value> HAS_Y = StreamField.flag("has_y");

    private static final StreamField<Value> FLIPS = StreamField.bits("flips");

    private Placeholders() {}

    /** The beats with both flags, for a message of some bits. */
    public static Stream of(Stream beats, Value bits) {
        return beats.with(HAS_X, hasX(bits)).with(HAS_Y, hasY(bits));
    }

    public static Value hasX(Value bits) {
        return bits.ne(0).and(bits.le(ShortCode.MOST_WITH_PLACEHOLDERS));
    }

    public static Value hasY(Value bits) {
        return bits.eq(1);
    }

    /** Symbols with these flags and {@link GoldScrambler#SEQUENCE}, as they are sent: a y repeats the bit before it, and an x is 1. */
    public static Stream sent(Stream symbols, Modulations mods) {
        Value scrambled = symbols.data().xor(symbols.get(GoldScrambler.SEQUENCE));
        Value bits = Value.concat(
                mods.lanes(),
                lane -> lane < 2
                        ? withY(symbols, scrambled, lane)
                        : symbols.get(HAS_X).or(scrambled.bit(lane)));
        return symbols.with(Stream.DATA, bits.and(usedLanes(symbols, mods))).with(Stream.COUNT, mods.bits(symbols));
    }

    /** The inverse on the LLRs of {@link Slots#fill}, with 0 in unused lanes. A y was scrambled as the bit before it, and an x not at all. */
    public static Stream received(Stream filled, Modulations mods) {
        int lanes = mods.lanes();
        Value sequence = filled.get(GoldScrambler.SEQUENCE);
        Value flips = Value.concat(
                lanes,
                lane -> lane < 2
                        ? withY(filled, sequence, lane)
                        : filled.get(HAS_X).not().and(sequence.bit(lane)));
        Value used = usedLanes(filled, mods).onlyIf(filled.get(Slots.FILLED));
        Vec llrs = Vec.split(filled.data(), lanes);
        Stream beats = filled.with(
                        Stream.DATA, Value.concat(lanes, lane -> llrs.get(lane).onlyIf(used.bit(lane))))
                .with(FLIPS, flips)
                .stage("symbol");
        return beats.with(
                        Stream.DATA,
                        Vec.split(beats.data(), lanes)
                                .zip(Vec.split(beats.get(FLIPS), lanes), Placeholders::negatedIf)
                                .toValue())
                .slice("descrambled");
    }

    private static Value withY(Stream symbols, Value bits, int lane) {
        return symbols.get(HAS_Y).choose(bits.bit(0), bits.bit(lane));
    }

    private static Value usedLanes(Stream symbols, Modulations mods) {
        return Framer.lanesBelow(symbols.circuit(), "used_lanes", mods.bits(symbols), mods.lanes());
    }

    /** The lowest value becomes the highest. Negating inverts each bit that has a 1 below it. */
    private static Value negatedIf(Value llr, Value flip) {
        Value isLowest = llr.eq(1L << (llr.width() - 1));
        return llr.xor(Value.concat(
                        llr.width(),
                        bit -> bit == 0 ? isLowest : isLowest.or(llr.low(bit).ne(0)))
                .onlyIf(flip));
    }
}
