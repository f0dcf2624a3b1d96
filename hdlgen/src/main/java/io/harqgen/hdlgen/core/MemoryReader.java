package io.harqgen.hdlgen.core;

import io.harqgen.hdlgen.HdlException;
import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.StateMachine;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Fifo;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import java.util.ArrayList;
import java.util.List;

/** The read channels of a {@link MemoryBus}. A burst goes out only when its reader has room for all of it. */
final class MemoryReader {
    private static final StreamField<Value> READER = StreamField.bits("reader");
    private static final StreamField<Value> ENDS_RUN = StreamField.flag("ends_run");

    private enum Phase {
        IDLE,
        MEASURE,
        CUT,
        RESERVE,
        SEND
    }

    /** @param arrives high in a clock whose word is this reader's */
    private record Reader(Stream bursts, Signal arrives) {}

    private final Circuit m;
    private final MemoryBursts bus;
    private final List<Reader> readers = new ArrayList<>();
    private final Signal word;
    private final Signal faulty;
    private final Signal endsRun;

    MemoryReader(Circuit m, MemoryBursts bus) {
        this.m = m;
        this.bus = bus;
        word = m.wire("word", bus.port().dataBits());
        faulty = m.wire("faulty", 1);
        endsRun = m.wire("ends_run", 1);
    }

    /** See {@link MemoryBus#read}. */
    Stream runs(Stream requests, int room) {
        if (room < 2 * MemoryPort.BURST || Integer.bitCount(room) != 1) {
            throw new HdlException("a reader's room is a power of two from 32 up, not " + room);
        }
        Signal reserved = m.reg("reserved", Value.bitsFor(room)).init(0);
        Value fits = m.reg("fits", reserved.le(room - MemoryPort.BURST));
        Stream bursts = cut(requests, fits);
        Stream arriving = Stream.of(m, "arriving", add(bursts))
                .with(Stream.DATA, word)
                .with(Stream.LAST, endsRun)
                .with(Stream.BAD, faulty);
        Stream words = Fifo.of("queue", arriving, room);
        Value asked = m.reg(
                        "asked",
                        bursts.get(MemoryBursts.TOP)
                                .extend(reserved.width())
                                .plus(1)
                                .onlyIf(bursts.fire()))
                .init(0);
        Value taken = m.reg("taken", words.fire()).init(0);
        reserved.set(reserved.plus(asked).minus(taken.extend(reserved.width())));
        return words;
    }

    /** See {@link MemoryBus#readWord}. */
    Stream single(Stream requests) {
        Signal asked = m.reg("asked", 1).init(0);
        Signal answered = m.reg("answered", 1).init(0);
        Stream burst = Stream.of(m, "burst", requests.valid().and(asked.not()))
                .with(bus.placed(requests).fields())
                .with(MemoryBursts.TOP, Value.constant(0, MemoryPort.BURST_BITS))
                .with(ENDS_RUN, Value.TRUE);
        Value arrives = add(burst);
        Stream result = requests.passWhen("result", answered);
        asked.set(asked.or(burst.fire()).and(result.fire().not()));
        answered.set(answered.or(arrives).and(result.fire().not()));
        return result.with(Stream.DATA, m.reg("word", word, answered.not()))
                .with(Stream.BAD, m.reg("faulty", faulty, answered.not()));
    }

    void connect() {
        if (readers.isEmpty()) {
            bus.leaveIdle("ar", "r");
            return;
        }
        m.module("memory_reader", "Sends the readers' bursts, and gives each word to its reader.", () -> {
            Stream bursts = chosen().hold("burst");
            // A burst is sent only as it is noted, so that its words always find their reader.
            Stream noted = Stream.of(m, "noted", bursts.fire()).with(bursts.fields());
            bus.send("ar", bursts.passWhen("sent", noted.ready()));
            Stream order = Fifo.of("order", noted.only(READER, ENDS_RUN), MemoryBursts.OUTSTANDING);
            Stream answers = bus.answers("r", Stream.DATA, "resp", Stream.LAST);
            answers.readyWhen(Value.TRUE);
            order.readyWhen(answers.valid().and(answers.last()));
            word.set(answers.data());
            faulty.set(answers.bad());
            endsRun.set(answers.last().and(order.get(ENDS_RUN)));
            for (int reader = 0; reader < readers.size(); reader++) {
                readers.get(reader)
                        .arrives
                        .set(answers.valid().and(order.get(READER).eq(reader)));
            }
            return order;
        });
    }

    private Stream chosen() {
        int width = Value.bitsFor(readers.size() - 1L);
        Stream chosen = readers.get(0).bursts.with(READER, Value.constant(0, width));
        for (int reader = 1; reader < readers.size(); reader++) {
            chosen = chosen.merge(
                    "chosen" + reader, readers.get(reader).bursts.with(READER, Value.constant(reader, width)));
        }
        return chosen;
    }

    private Value add(Stream bursts) {
        Signal arrives = m.wire("arrives", 1);
        readers.add(new Reader(bursts, arrives));
        return arrives;
    }

    /** The bursts of each request, some clocks apart, so that {@code fits} has seen the one before. */
    private Stream cut(Stream requests, Value fits) {
        StateMachine<Phase> phase = m.stateMachine("phase", Phase.IDLE);
        Value idle = phase.is(Phase.IDLE);
        requests.readyWhen(idle);
        Stream place = bus.placed(requests);
        Value words = requests.get(MemoryBus.WORDS);
        int width = Math.max(words.width(), MemoryPort.BURST_BITS + 1);
        Value region = m.reg("region", place.get(MemoryBus.REGION), idle);
        Signal offset = m.reg("offset", place.get(MemoryBus.OFFSET), idle);
        Signal after = m.reg("words_after", words.extend(width).minus(1), idle);
        Value untilEdge = offset.low(MemoryPort.BURST_BITS).not();
        Value ends = m.reg("ends", after.le(untilEdge.extend(width)));
        Value top = m.reg("top", ends.choose(after.low(MemoryPort.BURST_BITS), untilEdge));
        Stream bursts = Stream.of(m, "burst", phase.is(Phase.SEND));
        m.when(bursts.fire(), () -> {
            offset.set(offset.dropLow(MemoryPort.BURST_BITS).plus(1).appendZeros(MemoryPort.BURST_BITS));
            after.set(after.plus(top.extend(width).not()));
        });
        phase.in(Phase.IDLE, () -> phase.goTo(Phase.MEASURE, requests.valid()));
        phase.in(Phase.MEASURE, () -> phase.goTo(Phase.CUT));
        phase.in(Phase.CUT, () -> phase.goTo(Phase.RESERVE));
        phase.in(Phase.RESERVE, () -> phase.goTo(Phase.SEND, fits));
        phase.in(Phase.SEND, () -> {
            phase.goTo(Phase.MEASURE, bursts.ready());
            phase.goTo(Phase.IDLE, bursts.ready().and(ends));
        });
        return bursts.with(MemoryBus.REGION, region)
                .with(MemoryBus.OFFSET, offset)
                .with(MemoryBursts.TOP, top)
                .with(ENDS_RUN, ends);
    }
}
