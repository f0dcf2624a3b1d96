package io.harqgen.hdlgen.cores.harq;

import io.harqgen.hdlgen.core.MemoryBus;
import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Ram;
import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.dsl.Vec;
import io.harqgen.hdlgen.stream.Stream;

/**
 * The directory of {@code soft=memory}. Sizes are in the processes' headers. One bit for each process stays in block RAM
 * and says whether its region has been written since reset, which nothing in the region itself could prove.
 */
final class MemoryDirectory implements ProcessDirectory {
    /** The processes in a word of the RAM, which is cleared a word a clock after reset. */
    static final int FLAGS_A_WORD = 32;

    private static final int PLACE_BITS = Integer.numberOfTrailingZeros(FLAGS_A_WORD);

    private final Circuit m;
    private final MemoryBus bus;
    private final SoftBufferSettings buffers;
    private final Ram ram;
    private final Signal idle;

    /** The slot of two clocks ago, and its word. */
    private final Value slot;

    private final Value flags;

    MemoryDirectory(Circuit m, MemoryBus bus, SoftBufferSettings buffers, Value asked) {
        this.m = m;
        this.bus = bus;
        this.buffers = buffers;
        Value wide = asked.extend(Math.max(asked.width(), PLACE_BITS + 1));
        ram = m.ram("used", FLAGS_A_WORD, 1 << (wide.width() - PLACE_BITS));
        flags = m.reg("flags", ram.read("word", wide.dropLow(PLACE_BITS), Value.TRUE));
        slot = m.reg("fetched_slot", m.reg("read_slot", wide));
        idle = m.reg("idle", 1).init(0);
    }

    /** The clocks after reset in which it takes no frame. */
    static int clearingClocks(int processes) {
        return 2 * (processes / FLAGS_A_WORD + 1);
    }

    @Override
    public Value idle() {
        return idle;
    }

    @Override
    public Lookup search(Stream jobs, Value active) {
        Value inUse = m.reg("in_use", Vec.split(flags, FLAGS_A_WORD).get(slot.low(PLACE_BITS)));
        Signal known = m.reg("known", 1).init(0);
        Value lasts = active.and(known.not());
        Value fetched = m.reg("fetched", lasts).init(0);
        Value wanted = m.wire(
                "wanted", inUse.and(jobs.get(buffers.fresh()).or(jobs.bad()).not()));
        Signal asks = m.reg("asks", 1).init(0);
        Value process = buffers.processes().slot(jobs);
        Stream answers = MemoryLayout.wordIf(
                bus,
                "header",
                Stream.of(m, "search", asks).with(MemoryBus.REGION, process).with(MemoryBus.OFFSET, Value.FALSE),
                wanted);
        answers.readyWhen(Value.TRUE);
        asks.set(lasts.and(fetched).and(answers.valid().not()));
        known.set(answers.valid());
        Value header = answers.data();
        Value broken = m.reg("broken", answers.bad(), answers.valid());
        Value matches =
                m.reg("matches", MemoryLayout.isHeaderOf(header, process, jobs.get(ProcessGate.SIZE)), answers.valid());
        return new Lookup(
                known,
                m.reg("fits", wanted.and(matches).and(broken.not())),
                m.reg("was_trusted", MemoryLayout.isTrusted(header), answers.valid()),
                broken);
    }

    @Override
    public void update(Value enable, Value filled, Stream finished) {
        Value reads = m.reg("reads", enable).init(0);
        Value writes = m.reg("writes", reads).init(0);
        Value flag = m.reg("flag", filled, enable);
        Signal cleared = m.reg("cleared", ram.addressWidth() + 1).init(0);
        Value running = cleared.top();
        m.when(running.not(), () -> cleared.set(cleared.plus(1)));
        Value word = Value.concat(
                FLAGS_A_WORD, place -> slot.low(PLACE_BITS).eq(place).choose(flag, flags.bit(place)));
        ram.write(
                running.choose(slot.dropLow(PLACE_BITS), cleared.low(ram.addressWidth())),
                word.onlyIf(running),
                writes.or(running.not()));
        idle.set(running.and(enable.or(reads).not()));
    }
}
