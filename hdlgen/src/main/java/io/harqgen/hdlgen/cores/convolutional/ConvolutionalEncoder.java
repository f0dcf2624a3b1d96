package io.harqgen.hdlgen.cores.convolutional;

import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.dsl.Vec;
import io.harqgen.hdlgen.stream.FrameQueue;
import io.harqgen.hdlgen.stream.Serial;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import io.harqgen.model.convolutional.TerminatedCode;

/** Encodes each frame, a step a clock. It takes a bit in {@code data}, {@code last} and perhaps {@code bad}. */
public final class ConvolutionalEncoder {
    private static final StreamField<Value> TURN = StreamField.bits("turn");
    private static final StreamField<Value> TOP = StreamField.bits("top");
    private static final StreamField<Value> START = StreamField.bits("start_state");
    private static final StreamField<Value> OUTPUT = StreamField.bits("output_number");

    private ConvolutionalEncoder() {}

    /** The outputs of each step side by side, the first lowest. A tail-biting frame is stored first, and has {@code mostBits} at most. */
    public static Stream steps(TerminatedCode code, Stream in, int mostBits) {
        Stream bits = code.isTailBiting() ? replayed(in, code.code().memory(), mostBits) : withTail(in, code.tail());
        Circuit m = in.circuit();
        // A tail leaves it at zero for the next frame.
        Signal state = m.reg("state", code.code().memory()).init(0);
        Value before =
                code.isTailBiting() ? bits.earlierInFrame("begun", Value.TRUE).choose(state, bits.get(START)) : state;
        Value window = m.wire("window", Value.concat(before, bits.data()));
        m.when(bits.fire(), () -> state.set(window.dropLow(1)));
        return bits.with(
                        Stream.DATA,
                        Value.concat(
                                code.outputs(),
                                output -> window.and(window.like(
                                                code.code().generators().get(output)))
                                        .parity()))
                .slice("step");
    }

    /** The outputs of some steps, one a beat. */
    public static Stream oneByOne(Stream steps) {
        Stream outputs = Serial.repeat(OUTPUT, steps, steps.data().width());
        return outputs.with(
                        Stream.DATA,
                        Vec.split(steps.data(), steps.data().width()).get(outputs.get(OUTPUT)))
                .slice("coded");
    }

    private static Stream withTail(Stream in, int tail) {
        Stream bits = in.with(TOP, Value.constant(tail, Value.bitsFor(tail)).onlyIf(in.last()))
                .slice("bit");
        Stream turns = Serial.repeatUpTo(TURN, bits, bits.get(TOP));
        return turns.with(Stream.DATA, turns.data().and(turns.get(TURN).eq(0))).stage("with_tail");
    }

    /** Each frame once all of it is in, with the fields of its last beat and the state that this leaves. */
    private static Stream replayed(Stream in, int memory, int mostBits) {
        Signal earlier = in.circuit().reg("earlier_bits", memory).init(0);
        Value latest = Value.concat(earlier, in.data()).dropLow(1);
        in.circuit().when(in.fire(), () -> earlier.set(latest));
        return FrameQueue.of("block", in.with(START, latest), mostBits).slice("replayed");
    }
}
