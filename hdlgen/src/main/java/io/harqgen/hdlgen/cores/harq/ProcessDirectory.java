package io.harqgen.hdlgen.cores.harq;

import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Stream;

/** What a {@link ProcessGate} knows of each process: whether it holds a block, and of what size. */
interface ProcessDirectory {
    /**
     * What a process holds. All but {@code known} follow that a clock later.
     *
     * @param known the search is over
     * @param fits it holds a block of the job's size
     * @param trusted see {@link ProcessGate#TRUSTED}
     * @param broken its entry could not be read
     */
    record Lookup(Value known, Value fits, Value trusted, Value broken) {}

    /** Makes one, whose {@code slot} is that of the job, or of the frame that ends in this clock. */
    interface Maker {
        ProcessDirectory of(Value slot);
    }

    /** Whether a search or an update may begin. */
    Value idle();

    /** Searches for the waiting job while {@code active}, which rises a clock after its slot is there. Call it once. */
    Lookup search(Stream jobs, Value active);

    /** Notes that a frame has ended, and has filled its process or emptied it. Call it once. */
    void update(Value enable, Value filled, Stream finished);

    /** One in registers and LUT RAM. */
    record OnChip(ProcessTable table) implements ProcessDirectory {
        @Override
        public Value idle() {
            return Value.TRUE;
        }

        @Override
        public Lookup search(Stream jobs, Value active) {
            Circuit m = jobs.circuit();
            Value entry = m.reg("stored", table.entry());
            Value fits = m.reg("fits", table.inUse().and(entry.dropLow(1).eq(jobs.get(ProcessGate.SIZE))));
            return new Lookup(Value.TRUE, fits, entry.bit(0), Value.FALSE);
        }

        @Override
        public void update(Value enable, Value filled, Stream finished) {
            table.update(
                    enable, filled, Value.concat(finished.get(ProcessGate.TRUSTED), finished.get(ProcessGate.SIZE)));
        }
    }
}
