package io.harqgen.hdlgen.cores.bits;

import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.model.bits.Scrambler;
import java.util.Collections;

/** A scrambler on a stream of bits, as many a clock as a beat holds. */
public final class StreamScrambler {
    private StreamScrambler() {}

    /** The beats with their data scrambled while {@code enable} holds. The sequence starts again with each frame. */
    public static Stream of(String name, Stream beats, Scrambler scrambler, Value enable) {
        Circuit m = beats.circuit();
        int length = Collections.max(scrambler.taps());
        int lanes = beats.data().width();
        // Bit 0 is the latest bit of the sequence.
        Signal recent = m.reg(name + "_recent", length).init(scrambler.history());
        Value history = recent;
        for (int lane = 0; lane < lanes; lane++) {
            Value before = history;
            history = Value.concat(
                    scrambler.taps().stream().map(tap -> before.bit(tap - 1)).reduce(Value.FALSE, Value::xor), before);
        }
        Value next = history;
        m.when(beats.fire(), () -> recent.set(beats.last().choose(recent.like(scrambler.history()), next.low(length))));
        return beats.with(
                Stream.DATA, beats.data().xor(next.low(lanes).reversed().onlyIf(enable)));
    }
}
