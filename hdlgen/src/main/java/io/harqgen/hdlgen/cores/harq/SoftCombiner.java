package io.harqgen.hdlgen.cores.harq;

import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.StateMachine;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.MultiBuffer;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;

/** A receiver's soft buffers. For each frame it checks the size, clears if asked, adds the LLRs and reads the buffer out. */
public final class SoftCombiner {
    public static final StreamField<Value> BANK = StreamField.bits("bank");

    public static final StreamField<Value> SIZE = StreamField.bits("size");
    public static final StreamField<Value> LAST_WORD = StreamField.bits("last_word");
    static final StreamField<Value> CLEARS = StreamField.flag("clears");

    private enum Phase {
        IDLE,
        DECIDE,
        CLEAR,
        CLEARED,
        ADD,
        ADDED,
        READ,
        DRAIN
    }

    private SoftCombiner() {}

    /**
     * The beats of {@code reads}, each with the word of every bank as data. Addresses count within a process.
     *
     * @param jobs the settings, with {@code size}, which a retransmission must repeat, and {@code last_word} to clear
     * @param adds beats with bank, address, last, and a two's complement LLR as data
     */
    public static Stream of(
            Stream jobs, Stream adds, Stream reads, SoftBufferSettings buffers, int banks, int wordsEach) {
        Circuit m = jobs.circuit();
        ProcessSettings processes = buffers.processes();
        StateMachine<Phase> phase = m.stateMachine("phase", Phase.IDLE);
        Value fresh = jobs.get(buffers.fresh());
        var table = new ProcessTable(
                m, processes.count(), processes.slot(jobs), jobs.get(SIZE).width());
        Value refused = m.reg(
                "refused",
                jobs.bad()
                        .or(fresh.or(table.inUse().and(table.entry().eq(jobs.get(SIZE))))
                                .not()),
                phase.is(Phase.DECIDE));
        Value base = m.reg("base", processes.base(jobs, "first_word", wordsEach));

        Stream adding = adds.passWhen("adding", phase.is(Phase.ADD));
        adding.readyWhen(Value.TRUE);
        Value misplaced = m.reg("misplaced", adding.bad(), adding.fire());
        Value clearing = phase.is(Phase.CLEAR);
        Signal cleared = m.reg("cleared", jobs.get(LAST_WORD).width());
        cleared.set(cleared.plus(1).onlyIf(clearing));
        Stream operations = Stream.of(
                        m, "operation", clearing.or(adding.valid()).and(refused.not()))
                .with(adds.fields())
                .with(CLEARS, clearing)
                .with(
                        MultiBuffer.PLACE,
                        base.plus(clearing.choose(
                                cleared.resize(base.width()),
                                adds.get(MultiBuffer.PLACE).resize(base.width()))));

        Stream granted = reads.passWhen("granted", phase.is(Phase.READ)).with(Stream.BAD, refused.or(misplaced));
        Stream asked = granted.with(
                        MultiBuffer.PLACE,
                        base.plus(reads.get(MultiBuffer.PLACE).resize(base.width())))
                .delay("located");
        Stream read = asked.delay("read");
        Stream out = read.delay("fetched");
        Value reading = m.reg("reading", phase.is(Phase.READ).or(phase.is(Phase.DRAIN)));
        SoftBuffer memory = m.module(
                "memory",
                "The sums, with an adder that takes an LLR in every clock.",
                () -> new SoftBuffer(
                        operations,
                        banks,
                        processes.count() * wordsEach,
                        buffers.softBits(),
                        new SoftBuffer.ReadOut(reading, asked.get(MultiBuffer.PLACE), asked.ready(), read.ready())));

        jobs.readyWhen(phase.is(Phase.DRAIN)
                .and(asked.valid().or(read.valid()).or(out.valid()).not()));
        table.update(phase.is(Phase.ADDED).and(refused.not()), misplaced.not(), jobs.get(SIZE));
        phase.in(Phase.IDLE, () -> phase.goTo(Phase.DECIDE, jobs.valid()));
        phase.in(Phase.DECIDE, () -> {
            phase.goTo(Phase.CLEAR, fresh.and(jobs.bad().not()));
            phase.goTo(Phase.ADD, fresh.not().or(jobs.bad()));
        });
        phase.in(Phase.CLEAR, () -> phase.goTo(Phase.CLEARED, cleared.eq(jobs.get(LAST_WORD))));
        phase.in(Phase.CLEARED, () -> phase.goTo(Phase.ADD, memory.busy().not()));
        phase.in(Phase.ADD, () -> phase.goTo(Phase.ADDED, adds.valid().and(adds.last())));
        phase.in(Phase.ADDED, () -> phase.goTo(Phase.READ, memory.busy().not()));
        phase.in(Phase.READ, () -> phase.goTo(Phase.DRAIN, granted.fire().and(reads.last())));
        phase.in(Phase.DRAIN, () -> phase.goTo(Phase.IDLE, jobs.ready()));
        return out.with(Stream.DATA, memory.words());
    }
}
