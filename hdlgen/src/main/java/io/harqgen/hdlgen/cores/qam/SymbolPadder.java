package io.harqgen.hdlgen.cores.qam;

import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Framer;
import io.harqgen.hdlgen.stream.Stream;

/** Fills a frame's last symbol with zeros. Takes settings with {@code mod} and {@code length}, in bits. */
final class SymbolPadder {
    static final int DELAYS = 3;

    private SymbolPadder() {}

    /** The symbols with the settings' fields, and refused if tlast is not where the length puts it. */
    static Stream of(Stream settings, Stream in, Modulations mods) {
        int countBits = Value.bitsFor(mods.lanes());
        int lengthBits = settings.get("length").width();
        Stream beats = new Framer(settings.with("bits", mods.bits(settings)))
                .updating(
                        "length",
                        beat -> beat.get("length").minus(beat.get("bits").extend(lengthBits)))
                .attach("framed", in);
        Value left = beats.get("length");
        Stream near = beats.with("near", left.dropLow(countBits).eq(0))
                .with("left", left.low(countBits))
                .delay("near");
        Stream measured = near.with("due", near.get("near").and(near.get("left").le(near.get("bits"))))
                .delay("measured");
        Value due = measured.get("due");
        Value inUse = Framer.lanesBelow(in.circuit(), "in_use", measured.get("left"), mods.lanes());
        return Framer.requireLastWhen("length", measured, due)
                .with(Stream.DATA, measured.data().and(inUse.or(due.not().repeat(mods.lanes()))))
                .delay("padded");
    }
}
