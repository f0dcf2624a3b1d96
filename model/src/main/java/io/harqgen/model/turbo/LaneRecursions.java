package io.harqgen.model.turbo;

/**
 * The recursions of {@link Recursions} for many blocks at once, from the trellis as a table. Only every 16th forward
 * metric is kept and the rest are worked out again, since memory is slower than arithmetic.
 */
final class LaneRecursions {
    private static final int STATES = TurboCode.STATES;
    private static final int WINDOW = 16;

    /** What takes each step's results. */
    interface Steps {
        /** The metric of each input value. */
        int[][] inputs(int step);

        int[][] parities(int step);

        /** Takes the best path through each input value, from the last step down. */
        void paths(int step, int[][] paths);
    }

    private final TurboCode code;
    /** By state and input value. */
    private final int[][] next;

    private final int[][] parity;
    /** By state and input value: the state that leads there. */
    private final int[][] previous;

    private final int[][][] checkpoints;
    private final int[][][] window;
    private final int[][][] betas;
    /** By input and parity value. */
    private final int[][][] branches;

    private final int[][][] sums;
    /** By input value and state: a branch and what follows it. */
    private final int[][][] onward;

    private final int[][] paths;

    LaneRecursions(TurboCode code, int lanes) {
        this.code = code;
        next = new int[STATES][code.values];
        parity = new int[STATES][code.values];
        previous = new int[STATES][code.values];
        for (int state = 0; state < STATES; state++) {
            for (int value = 0; value < code.values; value++) {
                next[state][value] = code.trellis().nextState(state, value);
                parity[state][value] = code.trellis().parity(state, value);
                previous[next[state][value]][value] = state;
            }
        }
        checkpoints = new int[(code.steps + WINDOW - 1) / WINDOW][STATES][lanes];
        window = new int[WINDOW + 1][STATES][lanes];
        betas = new int[2][STATES][lanes];
        branches = new int[code.values][code.values][];
        sums = new int[code.values][code.values][lanes];
        onward = new int[code.values][STATES][lanes];
        paths = new int[code.values][lanes];
    }

    /** Runs both recursions from the metrics at the two ends, and leaves there those that they reach. */
    void run(Steps steps, int[][] first, int[][] last) {
        for (int index = 0; index < checkpoints.length; index++) {
            copy(first, checkpoints[index]);
            copy(window[fill(steps, index)], first);
        }
        int[][] beta = last;
        for (int index = checkpoints.length - 1; index >= 0; index--) {
            for (int offset = fill(steps, index) - 1; offset >= 0; offset--) {
                int step = index * WINDOW + offset;
                backward(steps, step, window[offset], beta, betas[step % 2]);
                beta = betas[step % 2];
            }
        }
        copy(beta, last);
    }

    /** Works out one window's forward metrics, and returns its number of steps. */
    private int fill(Steps steps, int index) {
        int count = Math.min(WINDOW, code.steps - index * WINDOW);
        copy(checkpoints[index], window[0]);
        for (int offset = 0; offset < count; offset++) {
            prepare(steps, index * WINDOW + offset);
            for (int state = 0; state < STATES; state++) {
                for (int value = 0; value < code.values; value += 2) {
                    int one = previous[state][value];
                    int other = previous[state][value + 1];
                    merge(
                            value == 0,
                            window[offset + 1][state],
                            window[offset][one],
                            branch(one, value),
                            window[offset][other],
                            branch(other, value + 1));
                }
            }
        }
        return count;
    }

    private void backward(Steps steps, int step, int[][] alpha, int[][] after, int[][] before) {
        prepare(steps, step);
        for (int state = 0; state < STATES; state++) {
            for (int value = 0; value < code.values; value += 2) {
                Lanes.bestKept(
                        value == 0 ? before[state] : paths[0],
                        onward[value][state],
                        after[next[state][value]],
                        branch(state, value),
                        onward[value + 1][state],
                        after[next[state][value + 1]],
                        branch(state, value + 1));
                if (value > 0) {
                    Lanes.max(before[state], paths[0]);
                }
            }
        }
        for (int value = 0; value < code.values; value++) {
            for (int state = 0; state < STATES; state += 2) {
                merge(
                        state == 0,
                        paths[value],
                        alpha[state],
                        onward[value][state],
                        alpha[state + 1],
                        onward[value][state + 1]);
            }
        }
        steps.paths(step, paths);
    }

    private void prepare(Steps steps, int step) {
        int[][] inputs = steps.inputs(step);
        int[][] parities = steps.parities(step);
        for (int value = 0; value < code.values; value++) {
            for (int sent = 0; sent < code.values; sent++) {
                branches[value][sent] = value == 0 ? parities[sent] : sent == 0 ? inputs[value] : sums[value][sent];
                if (value > 0 && sent > 0) {
                    Lanes.add(sums[value][sent], inputs[value], parities[sent]);
                }
            }
        }
    }

    private int[] branch(int state, int value) {
        return branches[value][parity[state][value]];
    }

    private static void merge(boolean first, int[] into, int[] a, int[] aBranch, int[] b, int[] bBranch) {
        if (first) {
            Lanes.best(into, a, aBranch, b, bBranch);
        } else {
            Lanes.improve(into, a, aBranch, b, bBranch);
        }
    }

    private static void copy(int[][] from, int[][] to) {
        for (int state = 0; state < STATES; state++) {
            System.arraycopy(from[state], 0, to[state], 0, from[state].length);
        }
    }
}
