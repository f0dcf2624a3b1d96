package io.harqgen.hdlgen.cores.harq;

import io.harqgen.hdlgen.cores.bits.ByteSlots;
import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Ram;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Fork;
import io.harqgen.hdlgen.stream.PagedRam;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import java.util.List;

/**
 * Soft buffers in block RAM, with a fixed part for each process. The sums stay in the combiners, which hold them all.
 *
 * <p>Where the jobs have a {@link BlockReceiver#REACH}, each block also keeps a <i>mark</i>: the last word that any of its
 * transmissions has reached. The words beyond it stand for zeros, and are neither cleared nor read.
 */
final class InternalStore implements SoftStore {
    private static final StreamField<Value> BASE = StreamField.bits("process_base");
    private static final StreamField<Value> OFFSET = StreamField.bits("frame_offset");
    private static final StreamField<Value> HAS_SUMS = StreamField.flag("has_sums");
    private static final StreamField<Value> STORED = StreamField.bits("stored_flags");
    private static final StreamField<Value> OLD_MARK = StreamField.bits("old_mark");
    private static final StreamField<Value> NEW_MARK = StreamField.bits("new_mark");
    private static final StreamField<Value> GROWS = StreamField.flag("grows");
    private static final StreamField<Value> ADDRESS = StreamField.bits("stored_at");

    /** Whether a block passed, and its scale. */
    private static final int FLAG_BITS = 1 + SumHalver.SCALE_BITS;

    private final SoftBufferSettings buffers;
    private final ProcessSettings processes;
    private final ReceiverSizes sizes;
    private final SumLayout layout;
    private final boolean marks;
    private final PagedRam bytes;
    private final Ram flags;

    /** For the same jobs as the receiver. */
    InternalStore(Stream jobs, SoftBufferSettings buffers, ReceiverSizes sizes) {
        Circuit m = jobs.circuit();
        this.buffers = buffers;
        processes = buffers.processes();
        this.sizes = sizes;
        layout = new SumLayout(processes, sizes);
        marks = jobs.has(BlockReceiver.REACH);
        bytes = new PagedRam(
                m, "decisions_bytes", Byte.SIZE * sizes.shape().byteLanes(), processes.count() * sizes.frameBeats());
        flags = m.ram(
                "decisions_flags",
                FLAG_BITS + (marks ? lastReached(jobs).width() : 0),
                Math.max(2, processes.count() << Value.bitsFor(sizes.blocks() - 1L)));
    }

    @Override
    public ProcessDirectory.Maker directory(Stream jobs) {
        return ProcessGate.onChip(jobs, processes);
    }

    @Override
    public List<Integer> depths() {
        return layout.depths();
    }

    @Override
    public Recalled recall(Stream jobs) {
        Value flag = flags.read("flag", flagAddress(jobs), jobs.ready());
        Stream read = jobs.with(
                        HAS_SUMS,
                        jobs.get(buffers.fresh())
                                .or(jobs.bad())
                                .or(SoftStore.clears(jobs))
                                .not())
                .with(NEW_MARK, lastReached(jobs).onlyIf(jobs.bad().not()))
                .delay("flag_read");
        Stream fetched = read.with(STORED, flag).stage("flag_fetched");
        Value stored = fetched.get(STORED);
        var copies = new Fork(fetched.with(PASSED, stored.bit(0))
                .with(OLD_SCALE, stored.slice(1, SumHalver.SCALE_BITS).onlyIf(fetched.get(HAS_SUMS)))
                .with(OLD_MARK, marks ? stored.dropLow(FLAG_BITS) : fetched.get(NEW_MARK)));
        Stream fillJob = copies.branch("fill_job");
        Stream flagJob = copies.branch("flag_job");
        return new Recalled(fills(fillJob), flagJob.only(PASSED, OLD_SCALE).hold("flags"));
    }

    @Override
    public Stream withOldBytes(Stream slots) {
        Stream inFrame = slots.with(Stream.LAST, slots.last().and(slots.get(ByteSlots.FINAL_BLOCK)));
        Value base = processes.base(slots, "byte_base", sizes.frameBeats());
        Stream counted = slots.with(BASE, base)
                .with(OFFSET, inFrame.tally("byte_offset", base.like(1)))
                .delay("byte_counted");
        Stream reads = counted.with(ADDRESS, counted.get(BASE).plus(counted.get(OFFSET)))
                .delay("byte_located");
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
        Value flag = Value.concat(newFlags.data(), jobs.get(BlockCombiner.SCALE));
        flags.write(
                flagAddress(ended),
                marks ? Value.concat(flag, jobs.get(BlockCombiner.LAST_READ)) : flag,
                stores(ended));
        return ended;
    }

    private Value lastReached(Stream jobs) {
        return sizes.shape().wordOf(jobs.get(marks ? BlockReceiver.REACH : BlockReceiver.LAST_PLACE));
    }

    /** Zeros for the words between the old mark and the new one. */
    private Stream fills(Stream jobs) {
        Value hasSums = jobs.get(HAS_SUMS);
        Value further = marks ? jobs.get(NEW_MARK).gt(jobs.get(OLD_MARK)) : Value.FALSE;
        Value firstCleared = marks ? jobs.get(OLD_MARK).plus(1).onlyIf(hasSums) : Value.FALSE;
        Stream compared = jobs.with(GROWS, hasSums.not().or(further))
                .with(SumClearer.FIRST_CLEARED, firstCleared)
                .hold("compared");
        Value grows = compared.get(GROWS);
        Value mark = marks ? grows.choose(compared.get(NEW_MARK), compared.get(OLD_MARK)) : compared.get(NEW_MARK);
        Stream spans = compared.with(BlockCombiner.LAST_READ, mark)
                .with(BlockCombiner.LOADS, grows.and(compared.bad().not()));
        return SumClearer.of(layout.located(spans), sizes.shape().lanes() * buffers.softBits());
    }

    private Value flagAddress(Stream jobs) {
        Value block = jobs.get(LengthPlanner.BLOCK).resize(Value.bitsFor(sizes.blocks() - 1L));
        return Value.concat(block, processes.slot(jobs)).resize(flags.addressWidth());
    }

    private static Value stores(Stream beats) {
        return beats.valid().and(beats.get(ProcessGate.REFUSED).not());
    }
}
