package io.harqgen.hdlgen.cores.hsdpa;

import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Serial;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import io.harqgen.model.hsdpa.ConvolutionalCode;
import java.util.List;

/** The header's code of rate 1/2 with its tail, a coded bit in every clock. */
final class ConvolutionalEncoder {
    private static final StreamField<Value> TOP = StreamField.bits("top");
    private static final StreamField<Value> TURN = StreamField.bits("turn");
    private static final StreamField<Value> SECOND = StreamField.flag("second");

    private ConvolutionalEncoder() {}

    /** Takes and gives a bit in {@code data}, {@code last} and {@code bad}. */
    static Stream of(Stream in) {
        Circuit m = in.circuit();
        // A bit stays for its two outputs, and a frame's last for those of the tail too.
        int lastTurn = ConvolutionalCode.codedBits(1) - 1;
        Value longest = Value.constant(lastTurn, Value.bitsFor(lastTurn));
        Stream bits = in.with(TOP, in.last().choose(longest, longest.like(1))).slice("bit");
        Stream turns = Serial.repeatUpTo(TURN, bits, bits.get(TOP));
        Stream steps = turns.with(Stream.DATA, turns.data().and(turns.get(TURN).lt(2)))
                .with(SECOND, turns.get(TURN).bit(0))
                .slice("step");

        // The tail leaves it at zero for the next frame.
        Signal state = m.reg("state", ConvolutionalCode.MEMORY).init(0);
        Value window = m.wire("window", Value.concat(state, steps.data()));
        m.when(steps.fire().and(steps.get(SECOND)), () -> state.set(window.dropLow(1)));
        List<Value> outputs = ConvolutionalCode.GENERATORS.stream()
                .map(generator -> window.and(window.like(generator)).parity())
                .toList();
        return steps.with(Stream.DATA, steps.get(SECOND).select(outputs)).slice("coded");
    }
}
