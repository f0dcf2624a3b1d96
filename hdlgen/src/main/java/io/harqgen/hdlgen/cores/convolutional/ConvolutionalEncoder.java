package io.harqgen.hdlgen.cores.convolutional;

import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Serial;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import io.harqgen.model.convolutional.FeedforwardCode;
import java.util.List;

/** Encodes a frame with its tail, a coded bit in every clock. */
public final class ConvolutionalEncoder {
    private static final StreamField<Value> TOP = StreamField.bits("top");
    private static final StreamField<Value> TURN = StreamField.bits("turn");
    private static final StreamField<Value> OUTPUT = StreamField.bits("output");

    private ConvolutionalEncoder() {}

    /** Takes and gives a bit in {@code data}, {@code last} and {@code bad}. */
    public static Stream of(FeedforwardCode code, Stream in) {
        Circuit m = in.circuit();
        // A bit stays for its outputs, and a frame's last for those of the tail too.
        int each = code.generators().size();
        int lastTurn = code.codedBits(1) - 1;
        Value longest = Value.constant(lastTurn, Value.bitsFor(lastTurn));
        Stream bits =
                in.with(TOP, in.last().choose(longest, longest.like(each - 1))).slice("bit");
        Stream turns = Serial.repeatUpTo(TURN, bits, bits.get(TOP));
        Stream steps = turns.with(Stream.DATA, turns.data().and(turns.get(TURN).lt(each)))
                .with(OUTPUT, Serial.counter(m, "output_number", each, turns.fire()))
                .slice("step");

        // The tail leaves it at zero for the next frame.
        Signal state = m.reg("state", code.memory()).init(0);
        Value window = m.wire("window", Value.concat(state, steps.data()));
        m.when(steps.fire().and(steps.get(OUTPUT).eq(each - 1)), () -> state.set(window.dropLow(1)));
        List<Value> outputs = code.generators().stream()
                .map(generator -> window.and(window.like(generator)).parity())
                .toList();
        return steps.with(Stream.DATA, steps.get(OUTPUT).select(outputs)).slice("coded");
    }
}
