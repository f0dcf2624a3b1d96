package io.harqgen.hdlgen.cores.harq;

import io.harqgen.hdlgen.cores.bits.ByteSlots;
import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Ram;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Fork;
import io.harqgen.hdlgen.stream.PagedRam;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;

/** Soft buffers in block RAM, with a fixed part for each process. The sums stay in the combiner, which holds them all. */
final class InternalStore implements SoftStore {
    private static final StreamField<Value> BASE = StreamField.bits("process_base");
    private static final StreamField<Value> OFFSET = StreamField.bits("frame_offset");
    private static final StreamField<Value> HAS_SUMS = StreamField.flag("has_sums");
    private static final StreamField<Value> ADDRESS = StreamField.bits("stored_at");

    private final SoftBufferSettings buffers;
    private final ProcessSettings processes;
    private final BlockReceiver.Sizes sizes;
    private final PagedRam bytes;
    private final Ram flags;

    InternalStore(Circuit m, SoftBufferSettings buffers, BlockReceiver.Sizes sizes) {
        this.buffers = buffers;
        processes = buffers.processes();
        this.sizes = sizes;
        bytes = new PagedRam(m, "decisions_bytes", Byte.SIZE, processes.count() * sizes.frameBytes());
        flags = m.ram(
                "decisions_flags",
                1 + SumHalver.SCALE_BITS,
                Math.max(2, processes.count() << Value.bitsFor(sizes.blocks() - 1L)));
    }

    @Override
    public int depth() {
        return processes.count() * sizes.frameWords();
    }

    @Override
    public Recalled recall(Stream jobs) {
        var copies = new Fork(jobs);
        Stream fillJob = copies.branch("fill_job");
        Stream flagJob = copies.branch("flag_job");
        Stream asked = flagJob;
        Value flag = flags.read("flag", flagAddress(asked), asked.ready());
        Stream read = asked.only()
                .with(HAS_SUMS, asked.get(buffers.fresh()).or(asked.bad()).not())
                .delay("flag_read");
        Stream answers = read.only()
                .with(PASSED, flag.bit(0))
                .with(OLD_SCALE, flag.dropLow(1).onlyIf(read.get(HAS_SUMS)));
        return new Recalled(fills(fillJob), answers.stage("flag_fetched").hold("flags"));
    }

    @Override
    public Stream withOldBytes(Stream slots) {
        Stream inFrame = slots.with(Stream.LAST, slots.last().and(slots.get(ByteSlots.FINAL_BLOCK)));
        Stream reads = located("byte", slots, inFrame, Value.TRUE, sizes.frameBytes());
        Value old = bytes.read(reads.get(ADDRESS), reads.ready(), reads.ready());
        Stream fetched = reads.delay("byte_read").delay("byte_fetched");
        return fetched.with(
                        Stream.DATA,
                        old.onlyIf(fetched.get(ProcessGate.TRUSTED)
                                .and(fetched.bad().not())))
                .slice("old_byte");
    }

    @Override
    public Stream keep(Stream jobs, Stream sums, Stream newBytes, Stream newFlags) {
        sums.readyWhen(Value.TRUE);
        Stream writes = newBytes.delay("byte_write");
        writes.readyWhen(Value.TRUE);
        bytes.write(writes.get(ADDRESS), writes.data(), stores(writes));
        Stream ended = newFlags.only(Stream.DATA).join("ended", jobs);
        flags.write(flagAddress(ended), Value.concat(newFlags.data(), jobs.get(BlockCombiner.SCALE)), stores(ended));
        return ended;
    }

    private Stream fills(Stream jobs) {
        Value lastWord = jobs.get(BlockReceiver.LAST_PLACE)
                .dropLow(BlockCombiner.LANE_BITS)
                .onlyIf(jobs.bad().not());
        Stream sized = jobs.with(BlockCombiner.LAST_READ, lastWord).stage("sized");
        Value words =
                sized.get(BlockCombiner.LAST_READ).extend(lastWord.width() + 1).plus(1);
        Stream runs = located("sum", sized, sized, words, sizes.frameWords()).stage("based");
        return SumClearer.of(runs.with(BlockCombiner.BASE, runs.get(ADDRESS)), buffers);
    }

    /** The beats with an {@link #ADDRESS} in their process's part of a memory, each {@code size} after the one before. */
    private Stream located(String name, Stream beats, Stream frames, Value size, int each) {
        Value base = processes.base(beats, name + "_base", each);
        Stream counted = beats.with(BASE, base)
                .with(OFFSET, frames.tally(name + "_offset", size.resize(base.width())))
                .delay(name + "_counted");
        return counted.with(ADDRESS, counted.get(BASE).plus(counted.get(OFFSET)))
                .delay(name + "_located");
    }

    private Value flagAddress(Stream jobs) {
        Value block = jobs.get(LengthPlanner.BLOCK).resize(Value.bitsFor(sizes.blocks() - 1L));
        return Value.concat(block, processes.slot(jobs)).resize(flags.addressWidth());
    }

    private static Value stores(Stream beats) {
        return beats.valid().and(beats.get(ProcessGate.REFUSED).not());
    }
}
