package io.harqgen.hdlgen.core;

import io.harqgen.hdlgen.HdlException;
import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Fifo;
import io.harqgen.hdlgen.stream.Fork;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;

/** The write channels of a {@link MemoryBus}. A burst's address goes out only when all its words are at hand. */
final class MemoryWriter {
    private static final StreamField<Value> ENDS_RUN = StreamField.flag("ends_run");
    private static final StreamField<Value> FIRST = StreamField.bits("first_offset");

    private final Circuit m;
    private final MemoryBursts bus;
    private boolean used;

    MemoryWriter(Circuit m, MemoryBursts bus) {
        this.m = m;
        this.bus = bus;
    }

    /** See {@link MemoryBus#write}. */
    Stream runs(Stream words) {
        if (used) {
            throw new HdlException("a memory has one writer; merge the runs of words before it");
        }
        if (words.data().width() != bus.port().dataBits()) {
            throw new HdlException("width mismatch: the memory's words have %d bits, not %d"
                    .formatted(bus.port().dataBits(), words.data().width()));
        }
        used = true;
        return m.module("memory_writer", "Cuts runs of words into bursts, and waits for their answers.", () -> {
            var copies = new Fork(marked(words));
            Stream data = copies.branch("data");
            Stream ends = copies.branch("ends");
            bus.pins()
                    .give(
                            MemoryPort.NAME + "_w",
                            Fifo.of("words", data.only(Stream.DATA, Stream.LAST), 2 * MemoryPort.BURST));
            Signal strobes = bus.pins().output(MemoryPort.NAME + "_wstrb");
            strobes.set(Value.TRUE.repeat(strobes.width()));
            return answered(ends.filter(ends.last())
                    .with(MemoryBus.OFFSET, ends.get(FIRST))
                    .hold("burst"));
        });
    }

    void connect() {
        if (!used) {
            bus.leaveIdle("aw", "w", "b");
        }
    }

    /** The words with {@code last} at the end of each burst, which has the burst's place and length. */
    private Stream marked(Stream words) {
        Stream place = bus.placed(words);
        Value inRun = words.earlierInFrame("in_run", Value.TRUE);
        Signal next = m.reg("next", bus.port().offsetBits());
        Value offset = m.wire("offset", inRun.choose(next, place.get(MemoryBus.OFFSET)));
        m.when(words.fire(), () -> next.set(offset.plus(1)));
        Stream cut = words.only(Stream.DATA)
                .with(ENDS_RUN, words.last())
                .with(
                        Stream.LAST,
                        words.last().or(offset.low(MemoryPort.BURST_BITS).not().eq(0)));
        Value inBurst = cut.earlierInFrame("in_burst", Value.TRUE);
        return cut.with(MemoryBursts.TOP, cut.tally("top", Value.constant(1, MemoryPort.BURST_BITS)))
                .stage("marked")
                .with(FIRST, m.reg("first", offset, words.fire().and(inBurst.not())))
                .with(
                        MemoryBus.REGION,
                        m.reg(
                                "region",
                                place.get(MemoryBus.REGION),
                                words.fire().and(inRun.not())));
    }

    /** A burst leaves the notes only with its answer, so they limit how many answers can wait. */
    private Stream answered(Stream bursts) {
        var copies = new Fork(bursts);
        Stream noted = copies.branch("noted");
        Stream sent = copies.branch("sent");
        Stream order = Fifo.of("order", noted.only(ENDS_RUN), MemoryBursts.OUTSTANDING);
        bus.send("aw", sent);
        Stream answers = Fifo.of("answers", bus.answers("b", "resp").only(Stream.BAD), 2 * MemoryBursts.OUTSTANDING);
        Stream done = order.join("done", answers).with(Stream.LAST, order.get(ENDS_RUN));
        return done.refusedIf(done.earlierInFrame("failed", done.bad()))
                .filter(done.last())
                .only(Stream.BAD)
                .hold("written");
    }
}
