package io.harqgen.model.turbo;

import io.harqgen.model.InputException;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Decodes many blocks at once, one in each lane of the processor's vectors, with no allocation. Each block gets exactly
 * the bits that {@link TurboDecoder} gives it. It pays from about a hundred blocks up. For one thread.
 *
 * @deprecated {@code io.harqgen.fast.Decoders} is what the link simulator uses
 */
@Deprecated
public final class BatchDecoder {
    private static final int STATES = TurboCode.STATES;

    private static final int TILE = 32;

    private final TurboCode code;
    private final Stopping stopping;
    private final LaneRecursions recursions;
    private final Encoder[] encoders;
    /** By value in natural order, and by lane. */
    private final int[][] extrinsic;

    /** By coded bit: the metric of a 1. */
    private final int[][] received;

    private final int[][] decisions;
    private final int[] zeros;
    private final int[] ranks;
    private final int[] changes;
    private final int[] steady;
    private final boolean[] finished;

    /** A decoder for exactly {@code lanes} blocks at a time. */
    public BatchDecoder(TurboCode code, Stopping stopping, int lanes) {
        this.code = code;
        this.stopping = stopping;
        zeros = new int[lanes];
        ranks = new int[lanes];
        changes = new int[lanes];
        steady = new int[lanes];
        finished = new boolean[lanes];
        recursions = new LaneRecursions(code, lanes);
        extrinsic = Arrays.stream(rows(code.symbols)).flatMap(Arrays::stream).toArray(int[][]::new);
        decisions = new int[code.symbols][lanes];
        received = new int[code.codedBits()][lanes];
        encoders = new Encoder[] {new Encoder(0), new Encoder(1)};
    }

    /** Puts the payload for each block's LLRs into its array of {@code bits}. */
    public void decode(int[][] llrs, int[][] bits) {
        load(llrs, bits);
        for (int passes = 1, left = zeros.length; left > 0; passes++) {
            Arrays.fill(changes, 0);
            encoders[(passes - 1) % 2].pass(TurboCode.trust(passes - 1));
            for (int lane = 0; lane < zeros.length; lane++) {
                steady[lane] = changes[lane] == 0 ? steady[lane] + 1 : 0;
                if (!finished[lane] && stopping.isDone(passes, steady[lane])) {
                    finished[lane] = true;
                    left--;
                    for (int symbol = 0; symbol < code.symbols; symbol++) {
                        code.putSymbol(bits[lane], symbol, decisions[symbol][lane]);
                    }
                }
            }
        }
    }

    private void load(int[][] llrs, int[][] bits) {
        if (llrs.length != zeros.length || bits.length != zeros.length) {
            throw new InputException(
                    "this decoder takes %d blocks at a time, not %d".formatted(zeros.length, llrs.length));
        }
        for (int lane = 0; lane < zeros.length; lane++) {
            code.requireSizes(llrs[lane], bits[lane]);
        }
        // In tiles, so that neither side of the transposition leaves the cache.
        for (int start = 0; start < received.length; start += TILE) {
            for (int lane = 0; lane < zeros.length; lane++) {
                for (int bit = start; bit < Math.min(received.length, start + TILE); bit++) {
                    received[bit][lane] = Precision.WIDE.metricOfOne(llrs[lane][bit]);
                }
            }
        }
        for (Encoder encoder : encoders) {
            encoder.load();
        }
        for (int[] row : extrinsic) {
            Arrays.fill(row, 0);
        }
        for (int[] row : decisions) {
            Arrays.fill(row, 0);
        }
        Arrays.fill(steady, 0);
        Arrays.fill(finished, false);
    }

    /** Metrics by step, value and lane. All those of value 0 share one row. */
    private int[][][] rows(int steps) {
        int[][][] rows = new int[steps][code.values][];
        Arrays.stream(rows).forEach(step -> Arrays.setAll(step, value -> value == 0 ? zeros : zeros.clone()));
        return rows;
    }

    /** The same for received bits: a value with a single 1 shares that bit's row. */
    private int[][][] metrics(int[] positions) {
        return IntStream.range(0, code.steps)
                .mapToObj(step -> code.symbolBits == 1
                        ? new int[][] {zeros, received[positions[step]]}
                        : new int[][] {
                            zeros, received[positions[2 * step + 1]], received[positions[2 * step]], zeros.clone()
                        })
                .toArray(int[][][]::new);
    }

    private final class Encoder implements LaneRecursions.Steps {
        private final int number;
        private final int[][][] systematic;
        private final int[][][] parities;
        private final int[][] inputs = rows(1)[0];
        private final int[][] first = new int[STATES][zeros.length];
        private final int[][] last = new int[STATES][zeros.length];

        private int trust;

        Encoder(int number) {
            this.number = number;
            systematic = metrics(code.systematic[number]);
            parities = metrics(code.parity[number]);
        }

        void load() {
            for (int step = 0; step < code.steps && code.symbolBits == 2; step++) {
                Lanes.add(systematic[step][3], systematic[step][1], systematic[step][2]);
                Lanes.add(parities[step][3], parities[step][1], parities[step][2]);
            }
            restart(false);
        }

        void pass(int passTrust) {
            trust = passTrust;
            recursions.run(this, first, last);
            restart(code.isCircular());
        }

        @Override
        public int[][] inputs(int step) {
            if (step >= code.symbols) {
                return systematic[step];
            }
            for (int value = 1; value < code.values; value++) {
                Lanes.add(
                        inputs[value],
                        systematic[step][value],
                        extrinsic[code.natural[number][step * code.values + value]]);
            }
            return inputs;
        }

        @Override
        public int[][] parities(int step) {
            return parities[step];
        }

        @Override
        public void paths(int step, int[][] paths) {
            if (step >= code.symbols) {
                return;
            }
            Arrays.fill(ranks, 3);
            for (int value = 1; value < code.values; value++) {
                int place = code.natural[number][step * code.values + value];
                Lanes.subtract(paths[value], paths[value], paths[0]);
                Lanes.scale(extrinsic[place], paths[value], inputs[value], trust);
                Lanes.rank(ranks, paths[value], 3 - place % code.values);
            }
            Lanes.decide(decisions[code.natural[number][step * code.values] / code.values], ranks, changes);
        }

        /** Round a circle, each recursion goes on from where it ended. */
        private void restart(boolean goesOn) {
            for (int state = STATES - 1; state >= 0; state--) {
                if (goesOn) {
                    Lanes.subtract(first[state], first[state], first[0]);
                    Lanes.subtract(last[state], last[state], last[0]);
                } else {
                    Arrays.fill(first[state], code.boundary(state, Precision.WIDE));
                    Arrays.fill(last[state], code.boundary(state, Precision.WIDE));
                }
            }
        }
    }
}
