package io.harqgen.hdlgen.cores.harq;

import io.harqgen.hdlgen.core.MemoryBus;
import io.harqgen.hdlgen.dsl.Arithmetic;
import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.StateMachine;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Fifo;
import io.harqgen.hdlgen.stream.Fork;
import io.harqgen.hdlgen.stream.JobQueue;
import io.harqgen.hdlgen.stream.Serial;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import java.util.List;

/**
 * The writing half of a {@link MemoryStore}. A decoded block is one run: its bits, its flag word, and if it failed its
 * sums up to the last that is not 0. The sums wait in a queue for that verdict. The header ends the frame.
 */
final class MemoryRecorder {
    /** Of a block's sums: its words up to the last that is not 0. */
    private static final StreamField<Value> SPAN = StreamField.bits("span");

    private static final StreamField<Value> RECEIVED = StreamField.flag("received");
    private static final StreamField<Value> WANTED = StreamField.flag("wanted");

    /** Of a note: it stands for a run, whose answer is still to come. */
    private static final StreamField<Value> WRITES = StreamField.flag("writes");

    private static final int WAITING_NOTES = 10;

    private enum Part {
        BITS,
        DECIDE,
        FLAGS,
        SUMS,
        NOTE,
        HEADER,
        CLOSE
    }

    /** @param spans a beat with {@link #SPAN} for each block, once all its words are in the queue */
    private record Waiting(Stream words, Stream spans) {}

    private final MemoryBus bus;
    private final MemorySettings memory;
    private final ProcessSettings processes;
    private final ReceiverSizes sizes;

    MemoryRecorder(MemoryBus bus, MemorySettings memory, ProcessSettings processes, ReceiverSizes sizes) {
        this.bus = bus;
        this.memory = memory;
        this.processes = processes;
        this.sizes = sizes;
    }

    /** For what {@link SoftStore#keep} takes: each frame's final job once all is written, with {@code bad} after any fault. */
    Stream outcomes(Stream sums, Stream bytes, Stream flags) {
        Circuit m = sums.circuit();
        Waiting waiting = m.module("sum_queue", "Holds each block's sums until its CRC is known.", () -> queued(sums));
        return m.module("recorder", "Writes the records and the header, and waits for the answers.", () -> {
            Stream words = Serial.gather(
                    "bits",
                    bytes.refusedIf(bytes.earlierInFrame("bits_failed", bytes.bad())),
                    MemoryLayout.WORD_BITS / bytes.data().width());
            return recorded(words, flags, waiting);
        });
    }

    private Waiting queued(Stream sums) {
        Stream codes = new SumCompander(memory.form())
                .codes(SoftStore.unkept("sums", sums)
                        .only(Stream.DATA, Stream.LAST)
                        .slice("sum"));
        Stream packed = Serial.gather(
                "word", codes, MemoryLayout.WORD_BITS / codes.data().width());
        var copies = new Fork(packed);
        Stream stored = copies.branch("stored");
        Stream measured = copies.branch("measured")
                .only(Stream.LAST)
                .with(RECEIVED, packed.data().ne(0))
                .stage("measure");
        Value before = measured.tally("words", Value.constant(1, Value.bitsFor(memory.blockWords(sizes))));
        Value inBlock = measured.earlierInFrame("in_block", Value.TRUE);
        Value span = sums.circuit()
                .reg(
                        "span",
                        before.plus(1).onlyIf(measured.get(RECEIVED)),
                        measured.fire().and(measured.get(RECEIVED).or(inBlock.not())));
        Stream spans = measured.filter(measured.last()).only().stage("ended").with(SPAN, span);

        return new Waiting(
                Fifo.of("queue", stored, memory.queuedWords(sizes))
                        .delay("read")
                        .slice("queued"),
                JobQueue.of("spans", spans, sizes.blocksAhead() + 1));
    }

    private Stream recorded(Stream bits, Stream flags, Waiting waiting) {
        Circuit m = bits.circuit();
        StateMachine<Part> part = m.stateMachine("part", Part.BITS);
        Value kept = flags.get(SoftStore.KEPT);
        Value passed = flags.get(SoftStore.SETTLED);
        Stream orders = waiting.spans.passWhen(
                "order", part.is(Part.DECIDE).and(flags.valid()).and(kept.not()));
        Value wanted = orders.get(SPAN).onlyIf(passed.not());
        Value span = m.reg("stored_words", wanted, part.is(Part.DECIDE));
        Value hasSums = m.reg("has_sums", wanted.ne(0), part.is(Part.DECIDE));
        Stream sums =
                wanted(waiting.words, orders.with(SPAN, wanted).hold("ordered")).passWhen("sums", part.is(Part.SUMS));
        Stream ownBits = bits.passWhen("own_bits", part.is(Part.BITS));
        Stream newBits = SoftStore.unkept("bits", ownBits);

        Value process = processes.slot(flags);
        Value flagWord = new MemoryLayout.Flags(
                        passed, flags.get(BlockCombiner.SCALE).onlyIf(passed.not()), span)
                .word(flags.get(LengthPlanner.BLOCK));
        Value header = MemoryLayout.header(process, flags.get(ProcessGate.SIZE), flags.get(ProcessGate.TRUSTED));
        Value single = part.is(Part.FLAGS).or(part.is(Part.HEADER));
        Stream words = Stream.of(m, "word", Arithmetic.any(List.of(newBits.valid(), sums.valid(), single)))
                .with(
                        Stream.DATA,
                        bits.data()
                                .onlyIf(part.is(Part.BITS))
                                .or(sums.data().onlyIf(part.is(Part.SUMS)))
                                .or(flagWord.onlyIf(part.is(Part.FLAGS)))
                                .or(header.onlyIf(part.is(Part.HEADER))))
                .with(
                        Stream.LAST,
                        part.is(Part.SUMS)
                                .choose(
                                        sums.last(),
                                        part.is(Part.HEADER)
                                                .or(part.is(Part.FLAGS).and(hasSums.not()))))
                .with(MemoryBus.REGION, part.is(Part.BITS).choose(processes.slot(bits), process))
                .with(MemoryBus.OFFSET, bits.get(MemoryStore.RECORD).onlyIf(part.is(Part.BITS)));
        List.of(newBits, sums).forEach(source -> source.readyWhen(words.ready()));
        Stream answers = bus.write(words.skid("offered"));

        Value closes = part.is(Part.CLOSE);
        Value refused = flags.get(ProcessGate.REFUSED);
        Stream notes = Stream.of(m, "note", part.is(Part.NOTE).or(closes))
                .with(flags.fields())
                .with(WRITES, closes.choose(refused, kept).not())
                .with(Stream.LAST, closes)
                .with(Stream.BAD, flags.get(SoftStore.FAULTY).or(m.reg("bits_fault", bits.bad(), part.is(Part.BITS))));
        flags.readyWhen(notes.fire().and(closes.or(flags.last().not())));

        part.in(Part.BITS, () -> part.goTo(Part.DECIDE, ownBits.fire().and(bits.last())));
        part.in(Part.DECIDE, () -> {
            part.goTo(Part.FLAGS, orders.fire());
            part.goTo(Part.NOTE, flags.valid().and(kept));
        });
        part.in(Part.FLAGS, () -> {
            part.goTo(Part.NOTE, words.ready());
            part.goTo(Part.SUMS, words.ready().and(hasSums));
        });
        part.in(Part.SUMS, () -> part.goTo(Part.NOTE, sums.fire().and(sums.last())));
        part.in(Part.NOTE, () -> {
            part.goTo(Part.BITS, notes.ready());
            part.goTo(Part.HEADER, notes.ready().and(flags.last()));
            part.goTo(Part.CLOSE, notes.ready().and(flags.last()).and(refused));
        });
        part.in(Part.HEADER, () -> part.goTo(Part.CLOSE, words.ready()));
        part.in(Part.CLOSE, () -> part.goTo(Part.BITS, notes.ready()));
        return answered(JobQueue.of("notes", notes, WAITING_NOTES), answers);
    }

    /** The first {@link #SPAN} words of each block, with {@code last}. The others are dropped, whatever is being written. */
    private static Stream wanted(Stream words, Stream orders) {
        Stream ordered = words.during("ordered_word", orders);
        Value span = ordered.get(SPAN);
        Value before = ordered.tally("place", span.like(1));
        Stream marked = ordered.only(Stream.DATA)
                .with(WANTED, before.lt(span))
                .with(Stream.LAST, before.plus(1).eq(span))
                .stage("marked");
        return marked.split(marked.get(WANTED), "wanted_sum", "dropped_sum").onlyChosen();
    }

    private static Stream answered(Stream notes, Stream answers) {
        Value writes = notes.get(WRITES);
        Stream done = notes.passWhen("answered", writes.not().or(answers.valid()));
        answers.readyWhen(done.fire().and(writes));
        Value fault = notes.bad().or(writes.and(answers.bad()));
        return done.with(Stream.BAD, fault.or(done.earlierInFrame("failed", fault)))
                .filter(notes.last())
                .hold("outcome");
    }
}
