package io.harqgen.hdlgen.cores.harq;

import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Ram;
import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Value;
import java.util.List;
import java.util.stream.IntStream;

/** For each process, whether it is in use, and a word about what it holds. Reset frees all of them. */
public final class ProcessTable {
    private final Circuit m;
    private final Value slot;
    private final List<Signal> used;
    private final Ram ram;
    private final Value inUse;
    private final Value entry;

    /** A table whose answers follow {@code slot} one clock later, and a write two clocks later. */
    public ProcessTable(Circuit m, int processes, Value slot, int width) {
        this.m = m;
        this.slot = slot;
        used = IntStream.range(0, processes)
                .mapToObj(k -> m.reg("used" + k, 1).init(0))
                .toList();
        ram = m.ram("entries", width, 1 << slot.width());
        inUse = m.reg("in_use", slot.select(used));
        entry = ram.read("entry", slot, Value.TRUE);
    }

    public Value inUse() {
        return inUse;
    }

    /** The process's word; junk unless it is in use. */
    public Value entry() {
        return entry;
    }

    /** Sets both for the present process. Call it once. */
    public void update(Value enable, Value stillUsed, Value word) {
        ram.write(slot, word, enable);
        for (int k = 0; k < used.size(); k++) {
            Signal flag = used.get(k);
            m.when(enable.and(slot.eq(k)), () -> flag.set(stillUsed));
        }
    }
}
