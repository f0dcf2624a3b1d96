package io.harqgen.fast;

import static io.harqgen.fast.Shorts.LANES;

import io.harqgen.model.turbo.Precision;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Both recursions over one window at a time. A pass goes forward over its windows before it goes backward over them. An
 * <i>edge</i> holds the state metrics of one step.
 */
final class WindowRecursions {
    private static final int STEP = TrellisLoops.STEP;

    /** Of the latest window; see {@link TrellisLoops#backward}. */
    final short[] learnt;

    private final TurboRows rows;
    private final List<TrellisLoops> loops;
    /** By window. Fetching them back is no slower than working them out again, and far quicker with narrow vectors. */
    private final short[][] alphas;

    WindowRecursions(TurboRows rows, int windows, int longestWindow) {
        this.rows = rows;
        loops = IntStream.range(0, 2)
                .mapToObj(rows::encoder)
                .<TrellisLoops>map(encoder -> rows.code.trellis().isCircular()
                        ? new DuoBinaryLoops(rows, encoder)
                        : new BinaryLoops(rows, encoder))
                .toList();
        alphas = new short[windows][(longestWindow + 1) * STEP];
        learnt = new short[longestWindow * rows.values * LANES];
    }

    static short[][] newEdges(int count) {
        return new short[count][STEP];
    }

    /** Gives every state but 0 one metric. */
    static void fill(short[] edge, int metric) {
        Arrays.fill(edge, LANES, STEP, (short) metric);
    }

    static void copy(short[] edge, short[] into) {
        System.arraycopy(edge, 0, into, 0, STEP);
    }

    /** Takes the edge {@code alpha} from before a window to after it. */
    void forward(int encoder, int window, int first, int count, short[] alpha) {
        copy(alpha, alphas[window]);
        loops.get(encoder).forward(first, count, alphas[window]);
        System.arraycopy(alphas[window], count * STEP, alpha, 0, STEP);
    }

    /** Takes the edge {@code beta} from after a window to before it, and fills {@link #learnt}. */
    void backward(int encoder, int window, int first, int count, short[] beta) {
        loops.get(encoder).backward(first, count, alphas[window], beta, learnt);
    }

    /** The backward metrics after an encoder's last symbol, before anything is known of the block's start. */
    void startBackward(int encoder, short[] beta) {
        fill(beta, rows.steps == rows.symbols ? 0 : Precision.NARROW.impossible());
        loops.get(encoder).backward(rows.symbols, rows.steps - rows.symbols, alphas[0], beta, learnt);
    }
}
