package io.harqgen.model.turbo;

import static io.harqgen.model.turbo.Trellis.STATES;

import io.harqgen.model.InputException;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * The bit-true model of the decoder cores: scaled max-log-MAP in windows. It works on costs, where a 1 costs its LLR and a
 * 0 nothing, so the best path is the cheapest.
 *
 * <p>A block is cut into equal segments, and each segment into windows from its end. The forward recursion runs through a
 * segment and the backward one through a window. Each starts from what its neighbour reached there an iteration earlier,
 * or in this one if that is known in time. An iteration decodes encoder 2 and then encoder 1. For one thread.
 */
public final class WindowedDecoder {
    private final WindowedDesign design;
    private final Trellis trellis;
    private final TurboCode code;
    private final int values;
    /** 1 if the size is odd: a known 0 then stands in front, so that the segments are equal. */
    private final int lead;

    private final int steps;
    private final int segment;
    private final int[] next;
    private final int[] parityOf;

    /** By encoder, and by step and value: the costs from the channel, and the value's place in natural order. */
    private final int[][] systematic;

    private final int[][] parity;
    private final int[][] natural;

    private final int[] extrinsic;
    private final int[] decisions;
    private final int[] inputs;
    private final int[] alphas;

    /** By encoder, and by step and state: what the recursions reached at the edges an iteration ago. */
    private final int[][] forwardEdges;

    private final int[][] backwardEdges;

    private int discountShift;
    private boolean changed;
    private boolean tied;

    /** A decoded block. */
    public static final class Result {
        private final int[] bits;
        private final int passes;
        private final boolean ok;

        private Result(int[] bits, int passes, boolean ok) {
            this.bits = bits;
            this.passes = passes;
            this.ok = ok;
        }

        public int[] bits() {
            return bits;
        }

        public int passes() {
            return passes;
        }

        /** The check holds; or with none, the decisions are steady and none is a tie. */
        public boolean ok() {
            return ok;
        }
    }

    public WindowedDecoder(WindowedDesign design, TurboCode code) {
        this.design = design;
        this.code = code;
        trellis = design.trellis();
        values = trellis.symbolValues();
        lead = code.symbols % 2;
        steps = code.symbols + lead;
        segment = steps / (WindowedDesign.TURNS * design.enginesFor(steps));
        if (code.trellis() != trellis || steps % segment != 0) {
            throw new InputException(
                    "this code does not suit the design; use its trellis, and one engine unless it is LTE's");
        }
        next = new int[STATES * values];
        parityOf = new int[STATES * values];
        Arrays.setAll(next, branch -> trellis.nextState(branch / values, branch % values));
        Arrays.setAll(parityOf, branch -> trellis.parity(branch / values, branch % values));
        systematic = new int[2][steps * values];
        parity = new int[2][steps * values];
        natural = new int[2][steps * values];
        int shift = lead * values;
        for (int encoder = 0; encoder < 2; encoder++) {
            int[] order = code.natural[encoder];
            Arrays.setAll(natural[encoder], at -> at < shift ? at : order[at - shift] + shift);
        }
        extrinsic = new int[steps * values];
        decisions = new int[steps];
        inputs = new int[steps * values];
        alphas = new int[steps * STATES];
        forwardEdges = new int[2][(steps + 1) * STATES];
        backwardEdges = new int[2][(steps + 1) * STATES];
    }

    /** Decodes LLRs in the code's order. A {@code check}, such as a CRC, is tried after each whole iteration. */
    public Result decode(int[] llrs, Stopping stopping, Optional<Predicate<int[]>> check) {
        int[] bits = new int[code.payloadBits()];
        code.requireSizes(llrs, bits);
        load(llrs);
        int steady = 0;
        for (int passes = 1; ; passes++) {
            int encoder = passes % 2;
            discountShift = WindowedDesign.discountShift(passes);
            pass(encoder);
            steady = changed || passes == 1 ? 0 : steady + 1;
            for (int symbol = 0; symbol < code.symbols; symbol++) {
                code.putSymbol(bits, symbol, decisions[lead + symbol]);
            }
            boolean good =
                    check.isPresent() ? encoder == 0 && check.get().test(bits) : steady >= WindowedDesign.STEADY_PASSES;
            if (passes == 2 * stopping.iterations() || (good && stopping.early())) {
                return new Result(bits, passes, good && (check.isPresent() || !tied));
            }
        }
    }

    private void load(int[] llrs) {
        for (int encoder = 0; encoder < 2; encoder++) {
            for (int at = 0; at < steps * values; at++) {
                int step = at / values - lead;
                int value = at % values;
                int known = value * (design.llrLimit() - 1);
                systematic[encoder][at] = step < 0 ? known : cost(llrs, code.systematic[encoder], step, value);
                parity[encoder][at] = step < 0 ? known : cost(llrs, code.parity[encoder], step, value);
            }
            Arrays.fill(forwardEdges[encoder], 0);
            Arrays.fill(backwardEdges[encoder], 0);
            if (!trellis.isCircular()) {
                Arrays.fill(forwardEdges[encoder], 1, STATES, design.wrongStart());
                for (int state = 0; state < STATES; state++) {
                    backwardEdges[encoder][steps * STATES + state] = tailCost(llrs, encoder, state);
                }
            }
        }
        Arrays.fill(extrinsic, 0);
    }

    private int cost(int[] llrs, int[] positions, int step, int value) {
        int bits = trellis.symbolBits();
        int cost = 0;
        for (int bit = 0; bit < bits; bit++) {
            cost += ((value >> (bits - 1 - bit)) & 1) * llrs[positions[step * bits + bit]];
        }
        return cost;
    }

    private int tailCost(int[] llrs, int encoder, int state) {
        int[] tail = Trellis.tail(state);
        int cost = 0;
        for (int step = 0; step < Trellis.TAIL_STEPS; step++) {
            cost += cost(llrs, code.systematic[encoder], code.symbols + step, tail[2 * step])
                    + cost(llrs, code.parity[encoder], code.symbols + step, tail[2 * step + 1]);
        }
        return cost;
    }

    private void pass(int encoder) {
        changed = false;
        tied = false;
        for (int at = 0; at < inputs.length; at++) {
            inputs[at] = systematic[encoder][at] + extrinsic[natural[encoder][at]];
        }
        int[] forwardBefore = forwardEdges[encoder].clone();
        int[] backwardBefore = backwardEdges[encoder].clone();
        for (int start = 0; start < steps; start += segment) {
            keep(forwardEdges[encoder], start + segment, forward(encoder, start, forwardBefore));
        }
        for (int left = (segment - 1) / design.window() * design.window(); left >= 0; left -= design.window()) {
            int[] known = left == 0 && segment > design.staleSegment() ? backwardEdges[encoder] : backwardBefore;
            for (int start = 0; start < steps; start += segment) {
                int end = start + segment - left;
                int first = Math.max(start, end - design.window());
                int[] beta = Arrays.copyOfRange(known, end * STATES, (end + 1) * STATES);
                for (int step = end - 1; step >= first; step--) {
                    beta = backward(encoder, step, beta);
                }
                keep(backwardEdges[encoder], first, beta);
            }
        }
    }

    /** Round a circle, the block's two ends are the same edge. */
    private void keep(int[] edges, int step, int[] costs) {
        int place = trellis.isCircular() && step % steps == 0 ? steps - step : step;
        for (int state = 0; state < STATES; state++) {
            edges[place * STATES + state] = costs[state] - costs[0];
        }
    }

    /** Notes the costs to each state before each step of a segment, and returns those after its last. */
    private int[] forward(int encoder, int start, int[] edges) {
        int[] after = Arrays.copyOfRange(edges, start * STATES, (start + 1) * STATES);
        for (int step = start; step < start + segment; step++) {
            System.arraycopy(after, 0, alphas, step * STATES, STATES);
            Arrays.fill(after, Integer.MAX_VALUE);
            int at = step * values;
            for (int state = 0, branch = 0; state < STATES; state++) {
                for (int value = 0; value < values; value++, branch++) {
                    int cost = inputs[at + value] + parity[encoder][at + parityOf[branch]];
                    after[next[branch]] = Math.min(after[next[branch]], alphas[step * STATES + state] + cost);
                }
            }
        }
        return after;
    }

    /** Decides one step, and returns the costs from each state before it. */
    private int[] backward(int encoder, int step, int[] beta) {
        int at = step * values;
        int[] before = new int[STATES];
        int[] paths = new int[values];
        Arrays.fill(before, Integer.MAX_VALUE);
        Arrays.fill(paths, Integer.MAX_VALUE);
        for (int state = 0, branch = 0; state < STATES; state++) {
            for (int value = 0; value < values; value++, branch++) {
                int cost = inputs[at + value] + parity[encoder][at + parityOf[branch]] + beta[next[branch]];
                before[state] = Math.min(before[state], cost);
                paths[value] = Math.min(paths[value], alphas[step * STATES + state] + cost);
            }
        }
        decide(natural[encoder], at, paths);
        return before;
    }

    /** Of equal values the highest wins, so that silence gives ones, which no CRC accepts. */
    private void decide(int[] order, int at, int[] paths) {
        int best = 0;
        int leastLearnt = Integer.MAX_VALUE;
        for (int value = 0; value < values; value++) {
            best = paths[value] <= paths[best] ? value : best;
            leastLearnt = Math.min(leastLearnt, paths[value] - inputs[at + value]);
        }
        tied |= paths[0] == paths[1];
        int symbol = order[at] / values;
        changed |= decisions[symbol] != order[at + best] % values;
        decisions[symbol] = order[at + best] % values;
        int zero = handedOn(paths[0] - inputs[at] - leastLearnt);
        for (int value = 0; value < values; value++) {
            extrinsic[order[at + value]] = handedOn(paths[value] - inputs[at + value] - leastLearnt) - zero;
        }
    }

    private int handedOn(int cost) {
        int discount = (cost + (1 << (discountShift - 1))) >> discountShift;
        return Math.min(design.extrinsicLimit(), cost - discount);
    }
}
