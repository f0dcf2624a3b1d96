package io.harqgen.fast;

import static io.harqgen.fast.Shorts.LANES;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Gathers a block for each lane, and decodes them together. A block's result is taken after its own last pass. */
final class TurboQueue implements DecoderQueue {
    private final TurboPasses passes;
    private final int codedBits;
    private final short[] metrics;
    /** By lane. */
    private final List<Ticket> waiting = new ArrayList<>();

    private final class Ticket implements Supplier<Decision> {
        private @Nullable Decision decision;
        private int steady;

        @Override
        public Decision get() {
            if (decision == null) {
                decodeWaiting();
            }
            return Objects.requireNonNull(decision);
        }
    }

    TurboQueue(TurboPasses passes) {
        this.passes = passes;
        codedBits = passes.rows().code.codedBits();
        metrics = new short[LANES * codedBits];
    }

    @Override
    public Supplier<Decision> submit(int[] llrs) {
        passes.input().apply(DecoderInput.checked(llrs, codedBits), 0, metrics, waiting.size() * codedBits, codedBits);
        var ticket = new Ticket();
        waiting.add(ticket);
        if (waiting.size() == LANES) {
            decodeWaiting();
        }
        return ticket;
    }

    private void decodeWaiting() {
        passes.rows().load(metrics, waiting.size());
        passes.start();
        for (int pass = 1, left = waiting.size(); left > 0; pass++) {
            short[] changes = new short[LANES];
            passes.run(pass, changes);
            for (int lane = 0; lane < waiting.size(); lane++) {
                Ticket ticket = waiting.get(lane);
                ticket.steady = changes[lane] == 0 ? ticket.steady + 1 : 0;
                if (ticket.decision == null && passes.isDone(lane, pass, ticket.steady)) {
                    ticket.decision = new Decision(passes.rows().bits(lane), passes.hasTie(lane), pass);
                    left--;
                }
            }
        }
        waiting.clear();
    }
}
