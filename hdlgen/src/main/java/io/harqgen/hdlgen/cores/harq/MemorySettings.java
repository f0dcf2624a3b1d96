package io.harqgen.hdlgen.cores.harq;

import io.harqgen.hdlgen.core.Declarations;
import io.harqgen.hdlgen.core.MemoryPort;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.model.frame.Domain;
import io.harqgen.model.harq.SoftLayout;
import io.harqgen.model.harq.StoredSums;
import java.util.List;

/** What {@code soft=memory} declares: {@code stored-bits}, and the port with a region for each process. */
public record MemorySettings(StoredSums form, MemoryPort port) {
    /** A paragraph for a data sheet. */
    static final String NOTES = """
            With `soft=memory` the soft buffers are behind the AXI4 master `m_axi`, and there may be 65,536 processes. Only
            code blocks that have not passed have their sums stored and recalled, so if the transport block's CRC alone
            fails, the next transmission starts from nothing. A frame's outputs end once the memory has answered for all its
            writes. An error response refuses the frame and empties its process. The [manual](../cell.md) has the layout.""";

    /** What the data sheet's clocks assume of the memory, and what {@code run} gives it. */
    static final int LATENCY = 100;

    /** A read or a write, with the core's own registers. */
    static final int TRIP_CLOCKS = LATENCY + 40;

    static MemorySettings declare(Declarations core, SoftBufferSettings buffers, List<SoftLayout> layouts) {
        int bits = core.parameter(
                "stored-bits",
                "Bits in a sum in the memory",
                Domain.choice(List.of(Byte.SIZE / 2, Byte.SIZE), String::valueOf),
                Byte.SIZE);
        int bytes =
                layouts.stream().mapToInt(new MemoryLayout(bits)::bytes).max().orElseThrow();
        return new MemorySettings(
                new StoredSums(bits, buffers.llr().width()),
                core.memory(MemoryLayout.WORD_BITS, buffers.processes().count(), bytes));
    }

    MemoryLayout layout() {
        return new MemoryLayout(form.bits());
    }

    /** The words of the queue in which sums wait for their block's CRC. */
    int queuedWords(ReceiverSizes sizes) {
        return 1 << Value.bitsFor((long) sizes.waitingSums() * blockWords(sizes));
    }

    /** The words of the largest code block's sums. */
    int blockWords(ReceiverSizes sizes) {
        return sizes.most(frame -> frame.most(layout()::sumWords));
    }

    /** The most clocks that a frame waits for the memory: its header and last answer, and each block's flags and sums. */
    int clocks(SoftLayout frame) {
        return MemoryDirectory.clearingClocks(port.regions())
                + 2 * TRIP_CLOCKS
                + frame.total(block -> 2 * TRIP_CLOCKS + 2 * layout().sumWords(block));
    }

    /** {@link #clocks} for a data sheet. */
    static String clocksInWords() {
        return ". With `soft=memory` and a latency of %d, add `%d + C * (%d + N_cb / 8)`, and after reset one for every 16 processes"
                .formatted(LATENCY, 2 * TRIP_CLOCKS + 2, 2 * TRIP_CLOCKS + 2);
    }
}
