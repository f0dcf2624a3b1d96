package io.harqgen.hdlgen.cores.ctc;

import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.FrameQueue;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import io.harqgen.model.ctc.CtcEncoder;
import java.util.Map;
import java.util.TreeMap;

/**
 * The turbo encoder. Three blocks are under way at once: one loads, one passes through both encoders from state 0 to
 * find their circulation states, and one is encoded from those states.
 */
final class CtcTurboEncoder {
    private static final StreamField<Value> RESIDUE = StreamField.bits("residue");
    private static final StreamField<Value> FINAL = StreamField.bits("final");
    private static final StreamField<Value> START = StreamField.bits("start");

    private static final int STATE_BITS = 3;

    private CtcTurboEncoder() {}

    /** Beats whose data is A, B, Y1, Y2, W1 and W2, from bit 0 up. */
    static Stream of(Stream settings, Stream couples, CtcSizes sizes) {
        Circuit m = couples.circuit();
        Stream ordered = m.module(
                "interleaver",
                "Holds a block, and reads it in natural and interleaved order together.",
                () -> CtcInterleaver.of(settings, couples, sizes).delay("ordered"));
        return m.module(
                "encoder",
                "Finds both circulation states while a block waits in a queue, then encodes it from them.",
                () -> {
                    Stream queued = FrameQueue.of(
                            "queue",
                            firstPass(ordered, sizes).slice("passed"),
                            sizes.largest().n());
                    Stream ready = queued.with(START.at(1), circulation(queued, 1))
                            .with(START.at(2), circulation(queued, 2))
                            .delay("primed");
                    Signal first = m.reg("first", 1).init(1);
                    m.when(ready.fire(), () -> first.set(ready.last()));
                    Value one = parities(ready, 1, ready.data().slice(0, 2), first);
                    Value two = parities(ready, 2, ready.data().slice(2, 2), first);
                    return ready.with(
                                    Stream.DATA,
                                    Value.concat(ready.data().low(2), one.bit(0), two.bit(0), one.bit(1), two.bit(1)))
                            .delay("coded");
                });
    }

    private static Stream firstPass(Stream ordered, CtcSizes sizes) {
        Circuit m = ordered.circuit();
        Stream out = ordered.with(
                        Stream.DATA,
                        Value.concat(ordered.get(CtcInterleaver.NATURAL), ordered.get(CtcInterleaver.INTERLEAVED)))
                .with(
                        RESIDUE,
                        sizes.lookup(m, "residue", ordered.get(sizes.setting()), STATE_BITS, size -> size.n() % 7));
        for (var encoder : new TreeMap<>(Map.of(1, CtcInterleaver.NATURAL, 2, CtcInterleaver.INTERLEAVED)).entrySet()) {
            Signal state = m.reg("trial_state" + encoder.getKey(), STATE_BITS).init(0);
            Value next = m.wire("trial_next" + encoder.getKey(), next(state, ordered.get(encoder.getValue())));
            m.when(ordered.fire(), () -> state.set(next.onlyIf(ordered.last().not())));
            out = out.with(FINAL.at(encoder.getKey()), next);
        }
        return out;
    }

    private static Value circulation(Stream queued, int encoder) {
        return queued.circuit()
                .table(
                        "circulation" + encoder,
                        Value.concat(queued.get(FINAL.at(encoder)), queued.get(RESIDUE)),
                        STATE_BITS,
                        both -> (both >> STATE_BITS) % 7 == 0
                                ? 0
                                : CtcEncoder.circulationState(both >> STATE_BITS, both & 7));
    }

    /** Y in bit 0 and W in bit 1. */
    private static Value parities(Stream beats, int encoder, Value couple, Value first) {
        Circuit m = beats.circuit();
        Signal running = m.reg("running_state" + encoder, STATE_BITS);
        Value state = m.wire("state" + encoder, first.choose(beats.get(START.at(encoder)), running));
        Value next = m.wire("next" + encoder, next(state, couple));
        m.when(beats.fire(), () -> running.set(next));
        Value w = next.top().xor(state.bit(0));
        return Value.concat(w.xor(state.bit(1)), w);
    }

    /** A state is s1 s2 s3 with s1 highest. The feedback, 1 + D + D^3, becomes s1. */
    private static Value next(Value state, Value couple) {
        Value b = couple.bit(1);
        return Value.concat(
                state.bit(1).xor(b),
                state.bit(2).xor(b),
                couple.bit(0).xor(b).xor(state.bit(2)).xor(state.bit(0)));
    }
}
