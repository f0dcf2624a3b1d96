package io.harqgen.hdlgen.cores.harq;

import static io.harqgen.hdlgen.cores.harq.Formula.number;

import io.harqgen.hdlgen.cores.harq.Formula.Figure;
import io.harqgen.model.harq.SoftLayout;

/** What the place of the soft buffers adds to a {@link Deadline}. */
public record StoreClocks(TransportSettings transport, ReceiverSizes sizes) {
    /** The pipelines between the queue of sums and the verdict. */
    private static final int QUEUE_DELAY = 200;

    /** For a block that failed, once it is checked. */
    public Figure storing(Figure span) {
        return transport
                .memory()
                .map(memory -> span.overUp(memory.layout().sumsAWord()).times(9).over(8))
                .orElse(number(0));
    }

    /** For a block, before it is checked. A record's sums leave before its bits. */
    public Figure sending(Figure ncb) {
        return transport.external().isPresent() ? ncb.overUp(SoftLayout.WORD) : number(0);
    }

    /** For a block, before its LLRs are added: an old record's bits come after its sums. */
    public Figure reading(Figure blockBits) {
        return transport.external().isPresent() ? blockBits.over(Long.SIZE) : number(0);
    }

    /** The least clocks from one block to the next: a retransmission reads its flag words one at a time. */
    public Figure period(Figure fresh) {
        return transport.memory().isPresent() ? fresh.choose(number(0), number(MemorySettings.TRIP_CLOCKS)) : number(0);
    }

    /** For a frame: the last write's answer, and before a retransmission its header, first flag word and first sums. */
    public Figure delay(Figure fresh) {
        return transport.memory().isPresent()
                ? fresh.choose(number(1), number(4)).times(MemorySettings.TRIP_CLOCKS)
                : number(0);
    }

    /**
     * The {@link Deadline#lag} of the queue in which sums wait for their block's CRC.
     *
     * @param way the clocks from a block's last sum into that queue to its verdict
     */
    public Figure lag(Formula f, Figure blocks, Figure span, Figure ncb, Figure way, Figure period) {
        if (transport.memory().isEmpty() && transport.external().isEmpty()) {
            return number(0);
        }
        int room = transport
                .memory()
                .map(memory -> memory.queuedWords(sizes) * memory.layout().sumsAWord())
                .orElseGet(() -> ExternalStore.queuedWords(sizes) * SoftLayout.WORD);
        Figure places = transport.memory().isPresent() ? span : ncb;

        // The block that does not fit goes on as soon as enough of the earliest has left.
        Figure whole = f.let("sums_room", number(room).over(places).atLeast(number(1)));
        Figure lacking = f.let("lacking", whole.plus(1).times(places).less(room));
        Figure draining = storing(lacking).atLeast(lacking.overUp(sizes.shape().lanes()));
        return Deadline.lag(blocks, whole, way.plus(draining).plus(QUEUE_DELAY), period);
    }
}
