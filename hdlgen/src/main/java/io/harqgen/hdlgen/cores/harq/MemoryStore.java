package io.harqgen.hdlgen.cores.harq;

import io.harqgen.hdlgen.core.CoreIo;
import io.harqgen.hdlgen.core.MemoryBus;
import io.harqgen.hdlgen.cores.bits.ByteSlots;
import io.harqgen.hdlgen.dsl.Arithmetic;
import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.dsl.Vec;
import io.harqgen.hdlgen.stream.Calculation;
import io.harqgen.hdlgen.stream.Fork;
import io.harqgen.hdlgen.stream.JobQueue;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import io.harqgen.hdlgen.stream.Walk;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Soft buffers behind a memory port, in the {@link MemoryLayout}. This is the reading half: a code block's flag word
 * tells whether to fetch its bits or its sums, and how many of those. The {@link MemoryRecorder} writes.
 */
final class MemoryStore implements SoftStore {
    /** Of a flag, and so of the jobs after it: where the block's record starts. */
    static final StreamField<Value> RECORD = StreamField.bits("record");

    private static final StreamField<Value> BIT_WORDS = StreamField.bits("bit_words");
    private static final StreamField<Value> SUM_ROOM = StreamField.bits("sum_room");
    private static final StreamField<Value> OLD_WORDS = StreamField.bits("old_words");
    private static final StreamField<Value> REFUSES = StreamField.flag("refuses");
    private static final StreamField<Value> WORD = StreamField.bits("word");
    private static final StreamField<Value> IS_STORED = StreamField.flag("is_stored");
    private static final StreamField<Value> ENDS_WORD = StreamField.flag("ends_word");

    /** Sums come a word a clock even from a memory that is twice as slow as {@link MemorySettings#LATENCY}. */
    private static final int SUM_WORDS_ROOM = 256;

    /** A word of bits lasts 8 or 16 clocks. */
    private static final int BIT_WORDS_ROOM = 32;

    /** The blocks that have passed before, and may wait behind one that is being decoded. */
    private static final int WAITING_BITS = 18;

    private final Circuit m;
    private final MemoryBus bus;
    private final MemorySettings memory;
    private final SoftBufferSettings buffers;
    private final ReceiverSizes sizes;

    /** The combiner's words in one of the memory's are 2 to this power. */
    private final int partBits;

    private @Nullable Stream oldBits;

    MemoryStore(CoreIo io, MemorySettings memory, SoftBufferSettings buffers, ReceiverSizes sizes) {
        m = io.circuit();
        bus = io.memory();
        this.memory = memory;
        this.buffers = buffers;
        this.sizes = sizes;
        partBits = Integer.numberOfTrailingZeros(
                memory.layout().sumsAWord() / sizes.shape().lanes());
    }

    @Override
    public ProcessDirectory.Maker directory(Stream jobs) {
        return slot -> new MemoryDirectory(m, bus, buffers, slot);
    }

    @Override
    public List<Integer> depths() {
        return Collections.nCopies(sizes.shape().sides(), sizes.blockWords());
    }

    @Override
    public Recalled recall(Stream jobs) {
        return m.module("recaller", "Fetches each code block's flags, and then its sums or its bits.", () -> {
            Stream located = located(jobs.hold("job"));
            Value hasRecord = located.get(buffers.fresh()).or(located.bad()).not();
            Stream flagged = MemoryLayout.wordIf(bus, "flag_word", located.with(REFUSES, located.bad()), hasRecord);
            var copies = new Fork(planned(flagged.hold("flagged")));
            Stream sumJob = copies.branch("sum_job");
            Stream bitJob = copies.branch("bit_job");
            Stream fillJob = copies.branch("fill_job");
            Stream flagJob = copies.branch("flag_job");
            Stream bitRequests = bitJob.filter(hasBits(bitJob))
                    .with(MemoryBus.OFFSET, bitJob.get(RECORD))
                    .with(MemoryBus.WORDS, bitJob.get(BIT_WORDS));
            oldBits = bus.read("bits", JobQueue.of("bit_request", bitRequests, WAITING_BITS), BIT_WORDS_ROOM);
            Stream sumRequests = sumJob.filter(sumJob.get(IS_STORED)).with(MemoryBus.WORDS, sumJob.get(OLD_WORDS));
            Stream sums = bus.read("sums", sumRequests, SUM_WORDS_ROOM).stage("old_sums");
            return new Recalled(
                    CombinerSides.loading(fills(fillJob, sums), sizes.shape().sides()),
                    flagJob.keeping(PASSED, OLD_SCALE, RECORD)
                            .without(Stream.LAST)
                            .hold("flags"));
        });
    }

    @Override
    public Stream withOldBytes(Stream slots) {
        Stream bits = Objects.requireNonNull(oldBits).stage("old_bits");
        return RecordReader.bytes(slots, MemoryLayout.WORD_BYTES, beats -> {
            Value stored = hasBits(beats);
            Stream words = Stream.of(m, "bits_or_zeros", stored.not().or(bits.valid()));
            bits.readyWhen(words.ready().and(stored));
            return words.with(Stream.DATA, bits.data().onlyIf(stored))
                    .with(Stream.BAD, bits.bad().and(stored));
        });
    }

    @Override
    public Stream keep(Stream jobs, Stream sums, Stream bytes, Stream flags) {
        // The bytes and the flags have their job's fields.
        jobs.readyWhen(Value.TRUE);
        return new MemoryRecorder(bus, memory, buffers.processes(), sizes).outcomes(sums, bytes, flags);
    }

    private static Value hasBits(Stream jobs) {
        return jobs.get(PASSED).and(jobs.get(ProcessGate.TRUSTED));
    }

    /** Each job with the place of its record, and as a request for its flag word. */
    private Stream located(Stream jobs) {
        int width = bus.port().offsetBits();
        var steps = new Calculation("place", jobs);
        Value lastByte = steps.let("last_byte", jobs.get(ByteSlots.BYTES).minus(1));
        Value bitWords = steps.let("bit_words", wordsUpTo(lastByte, MemoryLayout.WORD_BYTES));
        Value sumRoom = steps.let(
                "sum_room",
                wordsUpTo(jobs.get(BlockReceiver.LAST_PLACE), memory.layout().sumsAWord()));
        Value words = steps.let(
                "words", bitWords.resize(width).plus(sumRoom.resize(width)).plus(1));
        Value record = steps.let("record", jobs.tally("earlier_words", words).plus(1));
        Value flagWord = steps.let("flag_word", record.plus(bitWords.resize(width)));
        return steps.finish()
                .with(RECORD, record)
                .with(BIT_WORDS, bitWords)
                .with(SUM_ROOM, sumRoom)
                .with(MemoryBus.REGION, buffers.processes().slot(jobs))
                .with(MemoryBus.OFFSET, flagWord);
    }

    private static Value wordsUpTo(Value last, int each) {
        int shift = Integer.numberOfTrailingZeros(each);
        return last.extend(Math.max(last.width(), shift) + 1).dropLow(shift).plus(1);
    }

    /** What each job's flag word calls for. One that is not the block's own is a fault, and stands for nothing stored. */
    private Stream planned(Stream jobs) {
        var steps = new Calculation("plan", jobs);
        var flags = MemoryLayout.Flags.of(jobs.data());
        Value room = jobs.get(SUM_ROOM);
        Value legal = jobs.get(REFUSES).not();
        Value hasRecord = legal.and(jobs.get(buffers.fresh()).not());
        Value sealed = steps.let("sealed", MemoryLayout.areFlagsOf(jobs.data(), jobs.get(LengthPlanner.BLOCK)));
        Value fits = steps.let("fits", flags.sumWords().le(room.extend(Short.SIZE)));
        Value sound = steps.let(
                "sound", hasRecord.and(sealed).and(fits).and(jobs.bad().not()));
        Value hasSums = steps.let(
                "has_sums", sound.and(flags.passed().or(SoftStore.clears(jobs)).not()));
        Value oldWords =
                steps.let("old_words", flags.sumWords().low(room.width()).onlyIf(hasSums));
        Value isStored = steps.let("is_stored", oldWords.ne(0));
        Value lastWord = sizes.shape().wordOf(jobs.get(BlockReceiver.LAST_PLACE));
        Value mark = lastWord;
        if (jobs.has(BlockReceiver.REACH)) {
            int width = Math.max(lastWord.width(), room.width() + partBits);
            Value lastOld = steps.let(
                    "last_old",
                    oldWords.appendZeros(partBits).extend(width).minus(1).onlyIf(isStored));
            Value within = steps.let(
                    "within", Arithmetic.min(lastOld, lastWord.extend(width)).low(lastWord.width()));
            mark = steps.let("mark", Arithmetic.max(within, sizes.shape().wordOf(jobs.get(BlockReceiver.REACH))));
        }
        Value passed = steps.let("passed", sound.and(flags.passed()));
        Value discards = steps.let("discards", passed.and(jobs.get(ProcessGate.TRUSTED)));
        Value firstSum = steps.let("first_sum", jobs.get(MemoryBus.OFFSET).plus(1));
        return steps.finish()
                .with(Stream.BAD, hasRecord.and(sound.not()))
                .with(PASSED, passed)
                .with(BlockCombiner.DISCARDS, discards)
                .with(OLD_SCALE, flags.scale().onlyIf(hasSums))
                .with(OLD_WORDS, oldWords)
                .with(IS_STORED, isStored)
                .with(BlockCombiner.LAST_READ, mark.onlyIf(legal.and(discards.not())))
                .with(MemoryBus.OFFSET, firstSum);
    }

    /** The stored sums, and then zeros as far as this transmission reaches. */
    private Stream fills(Stream jobs, Stream sums) {
        Stream words = Walk.indices("fill", jobs, WORD, jobs.get(BlockCombiner.LAST_READ), 1);
        Value index = words.get(WORD).extend(words.get(OLD_WORDS).width() + partBits + 1);
        Value endsWord = partBits == 0
                ? Value.TRUE
                : words.last().or(index.low(partBits).not().eq(0));
        Stream slots = words.with(
                        IS_STORED,
                        index.dropLow(partBits).lt(words.get(OLD_WORDS).extend(index.width() - partBits)))
                .with(WORD, index)
                .with(ENDS_WORD, endsWord)
                .stage("slot");
        Value stored = slots.get(IS_STORED);
        Stream filled = slots.passWhen("filled", stored.not().or(sums.valid()));
        sums.readyWhen(filled.fire().and(stored).and(slots.get(ENDS_WORD)));
        Value codes = partBits == 0
                ? sums.data()
                : Vec.split(sums.data(), 1 << partBits).get(slots.get(WORD).low(partBits));
        Value fault = stored.and(sums.bad());
        Stream fills = filled.with(Stream.DATA, codes.onlyIf(stored))
                .with(Stream.BAD, fault.or(filled.earlierInFrame("failed", fault)))
                .keeping(
                        StreamField.of(Stream.DATA),
                        BlockCombiner.LAST_READ,
                        BlockCombiner.DISCARDS,
                        BlockReceiver.LAST_PLACE)
                .stage("fill_word");
        return new SumCompander(memory.form()).sums(fills);
    }
}
