package io.harqgen.hdlgen.cores.conversion;

import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import io.harqgen.model.conversion.Conversion;
import io.harqgen.model.qam.Labelling;

/** Overwrites the bits that a symbol's mode asks for, unless one of them is protected. */
final class BitConverter {
    private static final StreamField<Value> LOST = StreamField.bits("lost");
    private static final StreamField<Value> SKIPPED = StreamField.flag("skipped");
    private static final StreamField<Value> REPLACEMENT = StreamField.bits("replacement");

    private BitConverter() {}

    /** The converted bits, for beats with a legal mode, and a symbol's bits and then its protect marks as data. */
    static Stream of(Stream symbols, Labelling labelling, ConvertedMods mods) {
        Circuit m = symbols.circuit();
        int lanes = mods.lanes();
        Value bits = symbols.data().low(lanes);
        Value mode = symbols.get(Modes.MODE);
        Value previous = m.reg("previous", bits, symbols.fire());
        Value lost = mods.mask(symbols, "lost");
        Value copy =
                previous.xor(mode.eq(Modes.code(Conversion.BPSK_PAIR)).choose(bits.like(0b0110), bits.like(0b1111)));
        Value forced = bits.like(0)
                .not()
                .onlyIf(labelling == Labelling.RING ? mode.ne(Modes.code(Conversion.RING)) : Value.TRUE);
        Stream planned = symbols.with(LOST, lost)
                .with(SKIPPED, lost.and(symbols.data().dropLow(lanes)).ne(0))
                .with(
                        REPLACEMENT,
                        labelling == Labelling.RING
                                ? forced
                                : Modes.isPair(mode).choose(copy, forced))
                .with(Stream.DATA, bits)
                .delay("planned");
        Value replaced =
                m.wire("replaced", planned.get(LOST).onlyIf(planned.get(SKIPPED).not()));
        Value converted =
                planned.data().and(replaced.not()).or(planned.get(REPLACEMENT).and(replaced));
        Value used = mods.select(planned, mod -> bits.like((1L << mod.bits()) - 1));
        return planned.with(Stream.DATA, converted.and(used))
                .with(Stream.COUNT, mods.select(planned, mod -> Value.constant(mod.bits(), Value.bitsFor(lanes))));
    }
}
