package io.harqgen.fast;

import static io.harqgen.fast.Shorts.LANES;

import io.harqgen.model.turbo.Precision;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Both recursions over one window at a time. A pass keeps only the forward metrics at the start of each window and works
 * out the rest again, since memory is slower than arithmetic. An <i>edge</i> holds the state metrics of one step.
 */
final class WindowRecursions {
    private static final int STEP = TrellisLoops.STEP;

    /** Of the latest window; see {@link TrellisLoops#backward}. */
    final short[] learnt;

    private final TurboRows rows;
    private final List<TrellisLoops> loops;
    private final short[] alphas;

    WindowRecursions(TurboRows rows, int longestWindow) {
        this.rows = rows;
        loops = IntStream.range(0, 2)
                .mapToObj(rows::encoder)
                .<TrellisLoops>map(encoder -> rows.code.trellis().isCircular()
                        ? new DuoBinaryLoops(rows, encoder)
                        : new BinaryLoops(rows, encoder))
                .toList();
        alphas = new short[(longestWindow + 1) * STEP];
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

    void forward(int encoder, int first, int count, short[] before, short[] after) {
        copy(before, alphas);
        loops.get(encoder).forward(first, count, alphas);
        System.arraycopy(alphas, count * STEP, after, 0, STEP);
    }

    /** Takes the edge {@code beta} from after a window to before it, and fills {@link #learnt}. */
    void backward(int encoder, int first, int count, short[] alpha, short[] beta) {
        copy(alpha, alphas);
        loops.get(encoder).forward(first, count, alphas);
        loops.get(encoder).backward(first, count, alphas, beta, learnt);
    }

    /** The backward metrics after an encoder's last symbol, before anything is known of the block's start. */
    void startBackward(int encoder, short[] beta) {
        fill(beta, rows.steps == rows.symbols ? 0 : Precision.NARROW.impossible());
        loops.get(encoder).backward(rows.symbols, rows.steps - rows.symbols, alphas, beta, learnt);
    }
}
