package io.harqgen.hdlgen.cores.ldpc;

import static io.harqgen.hdlgen.cores.ldpc.ColumnStore.FAR;
import static io.harqgen.hdlgen.cores.ldpc.ColumnStore.NEAR;
import static io.harqgen.hdlgen.cores.ldpc.TermSequencer.CONTINUES;
import static io.harqgen.hdlgen.cores.ldpc.TermSequencer.LANES_ABOVE;
import static io.harqgen.hdlgen.cores.ldpc.TermSequencer.LANES_BELOW;

import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;

/**
 * Cuts each term's window from its two words, and adds up the windows of a sum. One shifter moves the near word down and
 * another moves the far word up, which suits any P.
 *
 * <p>It takes the beats of the {@link ColumnStore}, which has no gap within a sum. It gives a beat for each sum, with
 * {@code data} and {@link #WRITE}.
 */
final class WindowAdder {
    /** High for one clock, even in a stall, when a sum that is to be stored is complete. */
    static final StreamField<Value> WRITE = StreamField.flag("write");

    /** The bits of a shift's distance that are applied between two registers. */
    private static final int BITS_A_DELAY = 2;

    private WindowAdder() {}

    /** The {@link Stream#delay}s that a term takes. */
    static int delays(ColumnLayout layout) {
        return shifterDelays(layout) + 2;
    }

    static Stream of(Stream terms, ColumnLayout layout) {
        Circuit m = terms.circuit();
        Stream windows = windows(terms, layout);
        Signal sum = m.reg("sum", layout.width());
        m.when(windows.ready(), () -> sum.set(sum.onlyIf(windows.get(CONTINUES)).xor(windows.data())));
        Value complete = windows.fire().and(windows.get(TermSequencer.COMPLETES));
        Value write =
                m.reg("write", complete.and(windows.get(StepSequencer.STORES))).init(0);
        Stream added = windows.with(Stream.COUNT, layout.lookUp("lanes", windows, layout::lanesOf))
                .delay("added");
        m.when(windows.valid().and(windows.get(CONTINUES)), () -> m.assertThat(added.valid(), "a sum has no gap"));
        return added.with(Stream.DATA, sum).with(WRITE, write).filter(added.get(TermSequencer.COMPLETES));
    }

    private static Stream windows(Stream terms, ColumnLayout layout) {
        // The far word starts one lane above the near word's last.
        Stream moved = terms.with(FAR, terms.get(FAR).shiftLeft(1));
        int delays = shifterDelays(layout);
        for (int delay = 0; delay < delays; delay++) {
            Stream next = shifted(moved, delay * BITS_A_DELAY, BITS_A_DELAY);
            moved = (delay == delays - 1 ? layout.withMask(next) : next).delay("shifted" + delay);
        }
        Stream aligned = shifted(moved, delays * BITS_A_DELAY, 1);
        return aligned.with(
                        Stream.DATA, layout.masked(aligned, aligned.get(NEAR).or(aligned.get(FAR))))
                .delay("window");
    }

    /** Applies those of {@code count} bits of the distances, from bit {@code low} up, that there are. */
    private static Stream shifted(Stream terms, int low, int count) {
        int bits = Math.min(count, terms.get(LANES_BELOW).width() - low);
        if (bits <= 0) {
            return terms;
        }
        Value down = terms.get(LANES_BELOW).slice(low, bits).appendZeros(low);
        Value up = terms.get(LANES_ABOVE).slice(low, bits).appendZeros(low);
        return terms.with(NEAR, terms.get(NEAR).shiftRight(down))
                .with(FAR, terms.get(FAR).shiftLeft(up));
    }

    /** An odd bit of the distance is left to the delay that joins the two words. */
    private static int shifterDelays(ColumnLayout layout) {
        return Math.max(1, Value.bitsFor(layout.width() - 1L) / BITS_A_DELAY);
    }
}
