package io.harqgen.fast;

import static io.harqgen.fast.Shorts.LANES;

import io.harqgen.model.turbo.Trellis;

/**
 * The recursions over a window of {@code count} steps from {@code first}, with a trellis written out. An array of state
 * metrics has a row for each state before each step of the window, and after its last. They are counted from state 0,
 * whose rows stay 0.
 *
 * <p>In the loops a and b are the metrics of the states before and after a step, u those of its input values and p those
 * of its parity values.
 */
interface TrellisLoops {
    /** The shorts in the state metrics of one step. */
    int STEP = Trellis.STATES * LANES;

    /** From the metrics before the first step to all the others. */
    void forward(int first, int count, short[] alphas);

    /**
     * Takes {@code betas}, the metrics of one step, from after the window to before it. {@code learnt} gets, by step and
     * value, the best path through it against that through value 0, without the value's own metric.
     */
    void backward(int first, int count, short[] alphas, short[] betas, short[] learnt);
}
