package io.harqgen.hdlgen.cores.harq;

import io.harqgen.hdlgen.cores.bits.PagedRam;
import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import io.harqgen.model.harq.SoftLayout;

/** Records in block RAM, with a fixed part for each process. */
final class InternalStore implements SoftStore {
    private static final StreamField<Value> BASE = StreamField.of("process_base");
    private static final StreamField<Value> OFFSET = StreamField.of("offset");
    private static final StreamField<Value> ADDRESS = StreamField.of("address");

    private final Circuit m;
    private final SoftBufferSettings buffers;
    private final int wordsEach;
    private final PagedRam ram;

    InternalStore(Circuit m, SoftBufferSettings buffers, int wordsEach) {
        this.m = m;
        this.buffers = buffers;
        this.wordsEach = wordsEach;
        ram = new PagedRam(
                m, "records", SoftLayout.WORD * Byte.SIZE, buffers.processes().count() * wordsEach);
    }

    @Override
    public Stream read(Stream slots) {
        Stream reads = m.scope("reader", () -> addressed(slots));
        Value word = ram.read(reads.get(ADDRESS), reads.ready(), reads.ready());
        Stream fetched = reads.delay("record_read").delay("record_fetched");
        Value isOld = fetched.get(buffers.fresh()).or(fetched.bad()).not();
        return fetched.with(Stream.DATA, word.onlyIf(isOld)).delay("record");
    }

    @Override
    public void write(Stream words) {
        Stream writes = m.scope("writer", () -> addressed(words));
        writes.readyWhen(Value.TRUE);
        ram.write(
                writes.get(ADDRESS),
                writes.data(),
                writes.valid().and(writes.get(ProcessGate.REFUSED).not()));
    }

    private Stream addressed(Stream beats) {
        Value base = buffers.processes().base(beats, "base", wordsEach);
        Stream counted = beats.with(BASE, base)
                .with(OFFSET, beats.tally("offset", base.like(1)))
                .delay("counted");
        return counted.with(ADDRESS, counted.get(BASE).plus(counted.get(OFFSET)))
                .delay("addressed");
    }
}
