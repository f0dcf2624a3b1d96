package io.harqgen.hdlgen.cores.turbo;

import static io.harqgen.model.turbo.Trellis.STATES;
import static org.assertj.core.api.Assertions.assertThat;

import io.harqgen.model.turbo.Trellis;
import io.harqgen.model.turbo.WindowedDesign;
import java.util.Arrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class DecoderShapeTest {
    /**
     * The codes are linear, so a path has a rival through any other branch that differs from it by a code word, and costs
     * at most that word's weight more. Random frames seldom come near this bound.
     */
    @ParameterizedTest
    @EnumSource(Trellis.class)
    void costsThatAreComparedNeverDifferByHalfTheRange(Trellis trellis) {
        for (int llrBits = 4; llrBits <= Short.SIZE; llrBits++) {
            var design = new WindowedDesign(trellis, llrBits, 1);
            int[] to = lightest(design, true);
            int[] from = lightest(design, false);
            if (!trellis.isCircular()) {
                for (int state = 1; state < STATES; state++) {
                    to[state] = Math.max(to[state], design.wrongStart());
                    from[state] = Math.max(
                            from[state],
                            design.llrLimit()
                                    * Arrays.stream(Trellis.tail(state)).sum());
                }
            }
            int widest = 0;
            for (int state = 0; state < STATES; state++) {
                for (int value = 0; value < trellis.symbolValues(); value++) {
                    int next = trellis.nextState(state, value);
                    // The soft output compares branches of one value, and a recursion those that share a state.
                    boolean compared = value == 0 || state == 0 || next == 0;
                    widest = Math.max(widest, compared ? to[state] + weight(design, state, value) + from[next] : 0);
                }
            }
            int half = 1 << (new DecoderShape(design, 1).metricBits() - 1);
            assertThat(widest).isBetween(half / 2, half - 1);
        }
    }

    /** For each state, the weight of the lightest path to it from state 0, or back. */
    private static int[] lightest(WindowedDesign design, boolean forward) {
        int[] weights = new int[STATES];
        Arrays.fill(weights, 1, STATES, Integer.MAX_VALUE / 2);
        for (int round = 0; round < STATES * STATES; round++) {
            int state = round % STATES;
            for (int value = 0; value < design.trellis().symbolValues(); value++) {
                int next = design.trellis().nextState(state, value);
                int reached = forward ? next : state;
                weights[reached] =
                        Math.min(weights[reached], weights[forward ? state : next] + weight(design, state, value));
            }
        }
        return weights;
    }

    private static int weight(WindowedDesign design, int state, int value) {
        int llrs = Integer.bitCount(value) + Integer.bitCount(design.trellis().parity(state, value));
        return llrs * design.llrLimit() + (value == 0 ? 0 : design.extrinsicLimit());
    }
}
