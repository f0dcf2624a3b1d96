package io.harqgen.hdlgen.cores.qam;

import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Framer;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;

/** Fills a frame's last symbol with zeros. Takes settings with {@code mod} and {@code length}, in bits. */
final class SymbolPadder {
    private static final StreamField<Value> LENGTH = StreamField.bits("length");
    private static final StreamField<Value> BITS = StreamField.bits("bits");
    private static final StreamField<Value> NEAR = StreamField.flag("near");
    private static final StreamField<Value> LEFT = StreamField.bits("left");
    private static final StreamField<Value> DUE = StreamField.flag("due");

    static final int DELAYS = 3;

    private SymbolPadder() {}

    /** The symbols with the settings' fields, and refused if tlast is not where the length puts it. */
    static Stream of(Stream settings, Stream in, Modulations mods) {
        int countBits = Value.bitsFor(mods.lanes());
        int lengthBits = settings.get(LENGTH).width();
        Stream beats = new Framer(settings.with(BITS, mods.bits(settings)))
                .updating(LENGTH, beat -> beat.get(LENGTH).minus(beat.get(BITS).extend(lengthBits)))
                .attach("framed", in);
        Value left = beats.get(LENGTH);
        Stream near = beats.with(NEAR, left.dropLow(countBits).eq(0))
                .with(LEFT, left.low(countBits))
                .delay("near");
        Stream measured = near.with(DUE, near.get(NEAR).and(near.get(LEFT).le(near.get(BITS))))
                .delay("measured");
        Value due = measured.get(DUE);
        Value inUse = Framer.lanesBelow(in.circuit(), "in_use", measured.get(LEFT), mods.lanes());
        return Framer.requireLastWhen("length", measured, due)
                .with(Stream.DATA, measured.data().and(inUse.or(due.not().repeat(mods.lanes()))))
                .delay("padded");
    }
}
