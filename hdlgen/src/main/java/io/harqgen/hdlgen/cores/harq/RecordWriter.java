package io.harqgen.hdlgen.cores.harq;

import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.StateMachine;
import io.harqgen.hdlgen.dsl.Value;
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
     * @param bytes with {@code last}, and the fields of {@link RecordReader#bytes}
     * @param flags a beat a block, whose {@code data} is the start of its last word
     */
    static Stream of(Stream sums, Stream bytes, Stream flags) {
        StateMachine<Part> part = sums.circuit().stateMachine("part", Part.SUMS);
        Stream first = sums.only(Stream.DATA, Stream.LAST).passWhen("sums", part.is(Part.SUMS));
        Stream second = words(bytes).passWhen("bits", part.is(Part.BITS));
        Stream third = flags.with(Stream.DATA, flags.data().extend(sums.data().width()))
                .passWhen("flag", part.is(Part.FLAG));
        part.in(Part.SUMS, () -> part.goTo(Part.BITS, first.fire().and(first.last())));
        part.in(Part.BITS, () -> part.goTo(Part.FLAG, second.fire().and(second.last())));
        part.in(Part.FLAG, () -> part.goTo(Part.SUMS, third.fire()));
        return first.merge("record", second.merge("tail", third.with(Stream.LAST, Value.TRUE)))
                .with(Stream.LAST, part.is(Part.FLAG))
                .slice("out");
    }

    /** A word's first byte clears the others, which fills the last word up with zeros. */
    private static Stream words(Stream bytes) {
        Circuit m = bytes.circuit();
        Value lane = bytes.get(RecordReader.LANE);
        Value word = Value.concat(
                SoftLayout.WORD,
                place -> m.reg(
                        "byte" + place,
                        bytes.data().onlyIf(lane.eq(place)),
                        bytes.fire().and(lane.eq(place).or(lane.eq(0)))));
        return bytes.filter(bytes.get(RecordReader.ENDS_WORD))
                .only(Stream.LAST)
                .stage("word")
                .with(Stream.DATA, word);
    }
}
