package io.harqgen.hdlgen.cores.harq;

import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Ram;
import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.StateMachine;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Fork;
import io.harqgen.hdlgen.stream.MultiBuffer;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import io.harqgen.hdlgen.stream.Walk;
import io.harqgen.model.frame.Setting;
import io.harqgen.model.harq.HarqController.Event;
import io.harqgen.model.harq.HarqController.Status;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;

/** The HARQ controller. A new block loads while another process's block goes out. */
public final class RetransmissionController {
    /** The field of an answer that tells whether a block goes with it. */
    public static final StreamField<Value> SENDS = StreamField.flag("sends");

    private static final StreamField<Value> SIZE = StreamField.bits("size");

    private static final StreamField<Value> TOP = StreamField.bits("top");
    private static final StreamField<Value> INDEX = StreamField.bits("index");
    static final StreamField<Value> STATUS = StreamField.bits("status");
    public static final StreamField<Value> TX = StreamField.bits("tx");

    private enum Phase {
        IDLE,
        DECIDE,
        LOAD,
        ANSWER
    }

    /**
     * What comes out.
     *
     * @param answers a beat for each event, with its settings, tx, status, {@link #SENDS} and the block's size
     * @param blocks a packet for each answer that sends, with the block's size
     */
    public record Outputs(Stream answers, Stream blocks) {}

    private final Circuit m;
    private final HarqSettings harq;
    private final int wordsEach;
    private final Ram ram;

    private RetransmissionController(Circuit m, HarqSettings harq, int lanes, int wordsEach) {
        this.m = m;
        this.harq = harq;
        this.wordsEach = wordsEach;
        ram = m.ram("blocks", lanes, Math.max(2, harq.processes().count() * wordsEach));
    }

    /**
     * The controller.
     *
     * @param size the setting that tells a new block's size; the outputs have the stored one in its place
     * @param lastWord for beats with that setting: a block's words less one
     */
    public static Outputs of(
            Stream settings,
            Stream in,
            HarqSettings harq,
            int wordsEach,
            Setting<?> size,
            BiFunction<String, Stream, Value> lastWord) {
        var controller =
                new RetransmissionController(in.circuit(), harq, in.data().width(), wordsEach);
        Circuit m = in.circuit();
        Signal reading = m.wire("reading", 1);
        Stream events = settings.with(SIZE, settings.get(size))
                .with(TOP, lastWord.apply("new_top", settings))
                .hold("event");
        Stream decided = controller.decided(events, in, reading);
        var copies =
                new Fork(decided.with(Stream.fieldOf(size), decided.get(SIZE)).hold("answer"));
        Stream status = copies.branch("status");
        Stream replay = copies.branch("replay");
        Stream replays = replay.filter(replay.get(SENDS));
        Stream words = Walk.indices("read", replays, INDEX, lastWord.apply("replay_top", replays), 1);
        Stream reads = words.with(MultiBuffer.PLACE, controller.address(words, "read_base"))
                .delay("located");
        Function<Stream, Value> holds = stream -> stream.valid()
                .and(harq.processes().slot(stream).eq(harq.processes().slot(events)));
        reading.set(holds.apply(replays).or(holds.apply(words)).or(holds.apply(reads)));
        Value word = controller.ram.read("word", reads.get(MultiBuffer.PLACE), reads.ready());
        return new Outputs(
                status, reads.delay("fetched").with(Stream.DATA, word).delay("block"));
    }

    private Stream decided(Stream events, Stream in, Value reading) {
        StateMachine<Phase> phase = m.stateMachine("phase", Phase.IDLE);
        Value size = events.get(SIZE);
        int txWidth = Value.bitsFor(harq.maxTransmissions() - 1L);
        var table =
                new ProcessTable(m, harq.processes().count(), harq.processes().slot(events), txWidth + size.width());
        Value isNew = is(events, Event.NEW);
        Signal misplaced = m.reg("misplaced", 1);
        Stream out = Stream.of(m, "decided", phase.is(Phase.ANSWER)).with(events.fields());
        events.readyWhen(out.fire());

        Value latest = table.entry().low(txWidth);
        Value again = is(events, Event.NACK).and(table.inUse()).and(latest.ne(harq.maxTransmissions() - 1L));
        Value freed = is(events, Event.ACK).choose(status(Status.ACKED), status(Status.DROPPED));
        Value deciding = phase.is(Phase.DECIDE);
        Value status = m.reg(
                "status",
                isNew.or(again).choose(status(Status.SENT), table.inUse().choose(freed, status(Status.IDLE))),
                deciding);
        Value tx = m.reg(
                "tx", latest.plus(again.extend(txWidth)).onlyIf(table.inUse().and(isNew.not())), deciding);
        Value blockSize = m.reg(
                "stored_size",
                isNew.or(table.inUse().not()).choose(size, table.entry().dropLow(txWidth)),
                deciding);
        Value sends = m.wire(
                "sends",
                status.eq(status(Status.SENT))
                        .and(misplaced.not())
                        .and(events.bad().not()));
        table.update(out.fire().and(events.bad().not()), sends, Value.concat(tx, blockSize));

        // A new block must not overwrite one that is still going out.
        Value starts = m.wire(
                "starts", deciding.and(isNew).and(m.reg("in_the_way", reading).not()));
        Stream writes = load(events, in, starts);
        Value loaded = writes.fire().and(writes.last());
        m.when(deciding, () -> misplaced.set(0)).elseWhen(loaded, () -> misplaced.set(writes.bad()));
        phase.in(Phase.IDLE, () -> phase.goTo(Phase.DECIDE, events.valid()));
        phase.in(Phase.DECIDE, () -> {
            phase.goTo(Phase.LOAD, starts);
            phase.goTo(Phase.ANSWER, isNew.not());
        });
        phase.in(Phase.LOAD, () -> phase.goTo(Phase.ANSWER, loaded));
        phase.in(Phase.ANSWER, () -> phase.goTo(Phase.IDLE, out.ready()));
        return out.with(STATUS, status)
                .with(TX, tx)
                .with(SIZE, blockSize)
                .with(SENDS, sends)
                .refusedIf(misplaced);
    }

    /** Takes one packet for each clock of {@code starts}; the walk is always idle by then. */
    private Stream load(Stream events, Stream in, Value starts) {
        Stream jobs = Stream.of(m, "load", starts).with(events.fields());
        Stream places = Walk.indices(
                        "write",
                        jobs,
                        INDEX,
                        events.get(TOP).onlyIf(events.bad().not()),
                        1)
                .stage("place");
        Stream arriving = in.joinFrames(
                "arriving",
                places.with(
                        events.only(Stream.fieldOf(harq.processes().setting())).fields()));
        Stream writes = arriving.with(MultiBuffer.PLACE, address(arriving, "write_base"))
                .stage("storing");
        writes.readyWhen(Value.TRUE);
        ram.write(
                writes.get(MultiBuffer.PLACE),
                writes.data(),
                writes.valid().and(events.bad().not()));
        return writes;
    }

    private Value address(Stream words, String name) {
        return harq.processes()
                .base(words, name, wordsEach)
                .plus(words.get(INDEX).resize(ram.addressWidth()));
    }

    private Value is(Stream events, Event event) {
        return events.get(harq.event()).eq(harq.event().domain().encode(event));
    }

    private static Value status(Status status) {
        return Value.constant(List.of(Status.values()).indexOf(status), 2);
    }

    /** One packet for each answer: the next of {@code packets} if it sends, and otherwise an empty one. */
    public static Stream withEmptyPackets(Stream answers, Stream packets) {
        Value sends = answers.get(SENDS);
        Stream out = Stream.of(
                answers.circuit(), "merged", answers.valid().and(packets.valid().or(sends.not())));
        Value last = packets.last().or(sends.not());
        packets.readyWhen(out.ready().and(answers.valid()).and(sends));
        answers.readyWhen(out.fire().and(last));
        return out.with(Stream.DATA, packets.data().onlyIf(sends))
                .with(Stream.COUNT, packets.count().onlyIf(sends))
                .with(Stream.LAST, last)
                .with(Stream.BAD, answers.bad());
    }
}
