package io.harqgen.hdlgen.cores.harq;

import io.harqgen.hdlgen.dsl.StateMachine;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Serial;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.model.harq.SoftLayout;

/** Puts a code block's record together, in the {@link SoftLayout}. */
final class RecordWriter {
    private enum Part {
        SUMS,
        BITS,
        FLAG
    }

    private RecordWriter() {}

    /**
     * The words of each record, with {@code last} at its end.
     *
     * @param sums words, with {@code last}
     * @param bytes with {@code last}, and zeros in the lanes beyond a block
     * @param flags a beat a block, whose {@code data} is the start of its last word
     */
    static Stream of(Stream sums, Stream bytes, Stream flags) {
        StateMachine<Part> part = sums.circuit().stateMachine("part", Part.SUMS);
        Stream first = sums.only(Stream.DATA, Stream.LAST).passWhen("sums", part.is(Part.SUMS));
        int beats = sums.data().width() / bytes.data().width();
        Stream second = Serial.gather("word", bytes.only(Stream.DATA, Stream.LAST), beats)
                .passWhen("bits", part.is(Part.BITS));
        Stream third = flags.with(Stream.DATA, flags.data().extend(sums.data().width()))
                .passWhen("flag", part.is(Part.FLAG));
        part.in(Part.SUMS, () -> part.goTo(Part.BITS, first.fire().and(first.last())));
        part.in(Part.BITS, () -> part.goTo(Part.FLAG, second.fire().and(second.last())));
        part.in(Part.FLAG, () -> part.goTo(Part.SUMS, third.fire()));
        return first.merge("record", second.merge("tail", third.with(Stream.LAST, Value.TRUE)))
                .with(Stream.LAST, part.is(Part.FLAG))
                .slice("out");
    }
}
