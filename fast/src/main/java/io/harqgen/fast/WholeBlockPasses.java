package io.harqgen.fast;

import static io.harqgen.fast.Shorts.LANES;
import static io.harqgen.fast.Shorts.SHORTS;
import static jdk.incubator.vector.ShortVector.broadcast;
import static jdk.incubator.vector.ShortVector.fromArray;
import static jdk.incubator.vector.VectorOperators.ASHR;

import io.harqgen.model.turbo.Precision;
import io.harqgen.model.turbo.Stopping;
import io.harqgen.model.turbo.TurboCode;
import java.util.Arrays;
import jdk.incubator.vector.ShortVector;

/** {@link TurboDecoder} at {@link Precision#NARROW}, in lanes. */
final class WholeBlockPasses implements TurboPasses {
    private static final Precision PRECISION = Precision.NARROW;
    /** What a window has learnt then stays in the first cache. */
    private static final int WINDOW = 24;

    /** Rounds sixteenths. */
    private static final short HALF = 8;

    private final TurboRows rows;
    private final Stopping stopping;
    private final WindowRecursions recursions;
    private final int windows;
    /** By encoder. Round a circle, each recursion goes on next time from where it ended. */
    private final short[][] firstStates = WindowRecursions.newEdges(2);

    private final short[][] lastStates = WindowRecursions.newEdges(2);
    /** By lane: the least that the latest pass found a value to differ from value 0. */
    private final short[] margins = new short[LANES];

    WholeBlockPasses(TurboCode code, Stopping stopping) {
        rows = new TurboRows(code, 0);
        this.stopping = stopping;
        windows = (rows.symbols - 1) / WINDOW + 1;
        recursions = new WindowRecursions(rows, windows, WINDOW);
    }

    @Override
    public TurboRows rows() {
        return rows;
    }

    @Override
    public InputScale input() {
        return new InputScale(-PRECISION.largestLlr(), PRECISION.largestLlr(), PRECISION.metricOfOne(1));
    }

    @Override
    public void start() {
        int boundary = rows.code.trellis().isCircular() ? 0 : PRECISION.impossible();
        for (int encoder = 0; encoder < 2; encoder++) {
            WindowRecursions.fill(firstStates[encoder], boundary);
            recursions.startBackward(encoder, lastStates[encoder]);
        }
    }

    @Override
    public void run(int pass, short[] changes) {
        int encoder = (pass - 1) % 2;
        short[] alpha = firstStates[encoder].clone();
        for (int window = 0; window < windows; window++) {
            recursions.forward(encoder, window, window * WINDOW, steps(window), alpha);
        }
        short trust = (short) TurboCode.trust(pass - 1);
        Arrays.fill(margins, Short.MAX_VALUE);
        short[] beta = lastStates[encoder].clone();
        for (int window = windows - 1; window >= 0; window--) {
            recursions.backward(encoder, window, window * WINDOW, steps(window), beta);
            if (rows.values == 2) {
                decideBits(rows.encoder(encoder), window * WINDOW, steps(window), trust, changes);
            } else {
                decideCouples(rows.encoder(encoder), window * WINDOW, steps(window), trust, changes);
            }
        }
        if (rows.code.trellis().isCircular()) {
            WindowRecursions.copy(alpha, firstStates[encoder]);
            WindowRecursions.copy(beta, lastStates[encoder]);
        }
    }

    @Override
    public boolean isDone(int lane, int pass, int steady) {
        return stopping.isDone(pass, steady);
    }

    @Override
    public boolean hasTie(int lane) {
        return margins[lane] == 0;
    }

    private int steps(int window) {
        return Math.min(WINDOW, rows.symbols - window * WINDOW);
    }

    /** A tie gives 0. */
    private void decideBits(TurboRows.Encoder encoder, int first, int count, short trust, short[] changes) {
        ShortVector most = broadcast(SHORTS, (short) PRECISION.largestLearnt());
        ShortVector least = most.neg();
        ShortVector changed = fromArray(SHORTS, changes, 0);
        ShortVector margin = fromArray(SHORTS, margins, 0);
        for (int k = 0; k < count; k++) {
            int row = encoder.inputs[2 * (first + k) + 1];
            ShortVector learnt = fromArray(SHORTS, recursions.learnt, (2 * k + 1) * LANES);
            ShortVector posterior = learnt.add(fromArray(SHORTS, rows.priors, row));
            learnt.min(most)
                    .max(least)
                    .mul(trust)
                    .add(HALF)
                    .lanewise(ASHR, 4)
                    .add(fromArray(SHORTS, rows.channel, row))
                    .intoArray(rows.priors, row);
            margin = margin.min(posterior.abs());
            ShortVector decision = posterior.max((short) 0).min((short) 1);
            changed = changed.or(decision.sub(fromArray(SHORTS, rows.decisions, row)));
            decision.intoArray(rows.decisions, row);
        }
        changed.intoArray(changes, 0);
        margin.intoArray(margins, 0);
    }

    /** Of equal values the lowest in natural order wins. */
    private void decideCouples(TurboRows.Encoder encoder, int first, int count, short trust, short[] changes) {
        ShortVector most = broadcast(SHORTS, (short) PRECISION.largestLearnt());
        ShortVector least = most.neg();
        ShortVector changed = fromArray(SHORTS, changes, 0);
        ShortVector margin = fromArray(SHORTS, margins, 0);
        for (int k = 0; k < count; k++) {
            // An interleaver at most exchanges the values 1 and 2.
            int place = encoder.natural[4 * (first + k) + 1];
            int row = (place >> 2) * LANES;
            int value = place & 3;
            ShortVector learnt1 = fromArray(SHORTS, recursions.learnt, (4 * k + value) * LANES);
            ShortVector learnt2 = fromArray(SHORTS, recursions.learnt, (4 * k + 3 - value) * LANES);
            ShortVector learnt3 = fromArray(SHORTS, recursions.learnt, (4 * k + 3) * LANES);
            ShortVector posterior1 = learnt1.add(fromArray(SHORTS, rows.priors, 3 * row));
            ShortVector posterior2 = learnt2.add(fromArray(SHORTS, rows.priors, 3 * row + LANES));
            ShortVector posterior3 = learnt3.add(fromArray(SHORTS, rows.priors, 3 * row + 2 * LANES));
            learnt1.min(most)
                    .max(least)
                    .mul(trust)
                    .add(HALF)
                    .lanewise(ASHR, 4)
                    .add(fromArray(SHORTS, rows.channel, 3 * row))
                    .intoArray(rows.priors, 3 * row);
            learnt2.min(most)
                    .max(least)
                    .mul(trust)
                    .add(HALF)
                    .lanewise(ASHR, 4)
                    .add(fromArray(SHORTS, rows.channel, 3 * row + LANES))
                    .intoArray(rows.priors, 3 * row + LANES);
            learnt3.min(most)
                    .max(least)
                    .mul(trust)
                    .add(HALF)
                    .lanewise(ASHR, 4)
                    .add(fromArray(SHORTS, rows.channel, 3 * row + 2 * LANES))
                    .intoArray(rows.priors, 3 * row + 2 * LANES);
            margin = margin.min(posterior1.abs().min(posterior2.abs()).min(posterior3.abs()));
            ShortVector bestLow = posterior1.max((short) 0);
            ShortVector low = bestLow.min((short) 1);
            ShortVector high =
                    posterior3.max(posterior2).sub(posterior2).min((short) 1).add((short) 2);
            ShortVector decision = low.blend(high, bestLow.lt(posterior2.max(posterior3)));
            changed = changed.or(decision.sub(fromArray(SHORTS, rows.decisions, row)));
            decision.intoArray(rows.decisions, row);
        }
        changed.intoArray(changes, 0);
        margin.intoArray(margins, 0);
    }
}
