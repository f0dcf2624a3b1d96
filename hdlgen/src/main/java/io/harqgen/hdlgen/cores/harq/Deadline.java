package io.harqgen.hdlgen.cores.harq;

import static io.harqgen.hdlgen.cores.harq.Formula.number;

import io.harqgen.hdlgen.core.CFunction;
import io.harqgen.hdlgen.cores.harq.Formula.Figure;
import io.harqgen.model.frame.Frame;
import java.util.List;

/**
 * The most clocks that a frame takes in an idle receiver, from its first input to its last output, with no gaps or stalls.
 * They are reached when every code block runs all its iterations and fails.
 */
public record Deadline(Formula formula, Figure clocks) {
    /** Each doubling of a bit's copies can halve the sums once more. */
    private static final List<Integer> COPIES_BY_HALVINGS = List.of(0, 1, 2, 4, 8, 16, 32, 64);

    public long clocks(Frame frame) {
        return formula.evaluate(clocks, frame);
    }

    public List<CFunction> functions() {
        return formula.functions(
                "worst_clocks",
                "The most clocks from a frame's first input to its last output, in an idle core. Give the settings' values, not their codes; bits is those of a symbol",
                clocks);
    }

    /** As {@link io.harqgen.model.harq.TransportReceiver#mostHalvings}. */
    public static Figure halvings(Formula formula, Figure copies, Figure fresh) {
        return formula.rank(
                "halvings", COPIES_BY_HALVINGS, copies.exceeds(fresh).choose(copies, number(0)));
    }

    /**
     * How long after the first of some blocks the last leaves a step that holds {@code room} of them for some clocks
     * each, if the other steps pass one in every {@code period}.
     */
    public static Figure lag(Figure blocks, Figure room, Figure clocks, Figure period) {
        Figure later = blocks.less(1);
        return later.over(room).times(clocks).plus(later.modulo(room).times(period));
    }
}
