package io.harqgen.hdlgen.cores.turbo;

import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Serial;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import io.harqgen.model.hsdpa.TurboEncoder;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The two 8-state encoders of the binary turbo code, and their tail, for any number of steps a clock. */
public final class ConstituentEncoders {
    private static final StreamField<Value> TAIL_BEAT = StreamField.bits("tail_beat");

    private static final int STREAMS = 3;
    private static final int TAIL_STEPS = TurboEncoder.TAIL_BITS / STREAMS;

    private ConstituentEncoders() {}

    /**
     * Takes {@code last}, and as {@code data} the lanes of encoder 1 and then those of encoder 2. It gives the lanes of the
     * systematic bits and then of each encoder's parities, with the tail's bits dealt to those three in further beats.
     */
    public static Stream of(Stream inputs) {
        Circuit m = inputs.circuit();
        int lanes = inputs.data().width() / 2;
        int tailBeats = (TAIL_STEPS + lanes - 1) / lanes;
        Stream beats = Serial.repeatUpTo(
                TAIL_BEAT,
                inputs,
                Value.constant(tailBeats, Value.bitsFor(tailBeats)).onlyIf(inputs.last()));
        Value turn = beats.get(TAIL_BEAT);
        var streams = new ArrayList<>(List.of(beats.data().low(lanes)));
        var tail = new ArrayList<Value>();
        for (int encoder = 0; encoder < 2; encoder++) {
            // d1 is bit 0.
            Signal state = m.reg("state" + (encoder + 1), 3).init(0);
            Value d1 = state.bit(0);
            Value d2 = state.bit(1);
            Value d3 = state.bit(2);
            // All that enters the shift register, the latest first.
            var history = new ArrayList<>(List.of(d1, d2, d3));
            var parities = new ArrayList<Value>();
            for (int lane = 0; lane < lanes; lane++) {
                Value entering = m.wire(
                        "entering" + (encoder + 1) + (lanes == 1 ? "" : "_" + lane),
                        beats.data()
                                .bit(encoder * lanes + lane)
                                .xor(history.get(1))
                                .xor(history.get(2)));
                parities.add(entering.xor(history.get(0)).xor(history.get(2)));
                history.add(0, entering);
            }
            m.when(
                    beats.fire(),
                    () -> m.when(beats.last(), () -> state.set(0))
                            .elseWhen(turn.eq(0), () -> state.set(Value.concat(history.subList(0, 3)))));
            streams.add(Value.concat(parities));
            tail.addAll(List.of(d2.xor(d3), d1.xor(d3), d1.xor(d2), d2, d1, d1));
        }
        var choices = new ArrayList<>(List.of(Value.concat(streams)));
        IntStream.range(0, tailBeats).forEach(beat -> choices.add(dealt(tail, beat, lanes)));
        return beats.with(Stream.DATA, turn.select(choices));
    }

    private static Value dealt(List<Value> tail, int beat, int lanes) {
        return Value.concat(STREAMS * lanes, bit -> {
            int step = beat * lanes + bit % lanes;
            return step < TAIL_STEPS ? tail.get(STREAMS * step + bit / lanes) : Value.FALSE;
        });
    }
}
