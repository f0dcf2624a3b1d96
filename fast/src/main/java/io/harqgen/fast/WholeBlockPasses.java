package io.harqgen.fast;

import io.harqgen.model.turbo.Precision;
import io.harqgen.model.turbo.Stopping;
import io.harqgen.model.turbo.TurboCode;
import java.util.Arrays;
import jdk.incubator.vector.ShortVector;
import static io.harqgen.fast.Shorts.LANES;
import static io.harqgen.fast.Shorts.SHORTS;
import static jdk.incubator.vector.ShortVector.broadcast;
import static jdk.incubator.vector.ShortVector.fromArray;
import static jdk.incubator.vector.ShortVector.zero;
import static jdk.incubator.vector.VectorOperators.ASHR;


/** {@link TurboDecoder} at {@link Precision#NARROW}, in lanes. */
final class WholeBlockPasses implements TurboPasses {
    private static final Precision PRECISION = Precision.NARROW;
    /** Both recursions' metrics then stay in the first cache. */
    private static final int WINDOW = 24;

    private final TurboRows rows;
    private final Stopping stopping;
    private final WindowRecursions recursions;
    private final int windows;
    /** Before each window, and after the last. */
    private final short[][] forwardEdges;
    /** By encoder. Round a circle, each recursion goes on next time from where it ended. */
    private final short[][] firstStates = WindowRecursions.newEdges(2);

    private final short[][] lastStates = WindowRecursions.newEdges(2);
    /** By lane: the least that the latest pass found a value to differ from value 0. */
    private final short[] margins = new short[LANES];

    WholeBlockPasses(TurboCode code, Stopping stopping) {
        rows = new TurboRows(code, 0);
        this.stopping = stopping;
        recursions = new WindowRecursions(rows, WINDOW);
        windows = (rows.symbols - 1) / WINDOW + 1;
        forwardEdges = WindowRecursions.newEdges(windows + 1);
    }

    @Override
    public TurboRows rows() {
        return rows;
    }

    @Override
    public void convert(int[] llrs, short[] metrics, int offset) {
        for (int bit = 0; bit < llrs.length; bit++) {
            metrics[offset + bit] = (short) PRECISION.metricOfOne(llrs[bit]);
        }
    }

    @Override
    public void start() {
        int boundary = rows.code.trellis().isCircular() ? 0 : PRECISION.impossible();
        for (int encoder = 0; encoder < 2; encoder++) {
            WindowRecursions.fill(firstStates[encoder], boundary);
            WindowRecursions.fill(lastStates[encoder], boundary);
            recursions.backward(
                    encoder, rows.symbols, rows.steps - rows.symbols, lastStates[encoder], lastStates[encoder]);
        }
    }

    @Override
    public void run(int pass, short[] changes) {
        int encoder = (pass - 1) % 2;
        WindowRecursions.copy(firstStates[encoder], forwardEdges[0]);
        for (int window = 0; window < windows; window++) {
            recursions.forward(encoder, window * WINDOW, steps(window), forwardEdges[window], forwardEdges[window + 1]);
        }
        Arrays.fill(margins, Short.MAX_VALUE);
        short[] beta = lastStates[encoder].clone();
        for (int window = windows - 1; window >= 0; window--) {
            recursions.backward(encoder, window * WINDOW, steps(window), beta, beta);
            recursions.learn(encoder, window * WINDOW, steps(window), forwardEdges[window]);
            decide(rows.encoder(encoder), window * WINDOW, steps(window), TurboCode.trust(pass - 1), changes);
        }
        if (rows.code.trellis().isCircular()) {
            WindowRecursions.copy(forwardEdges[windows], firstStates[encoder]);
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

    /** Of equal values the lowest in natural order wins. */
    private void decide(TurboRows.Encoder encoder, int first, int count, int trust, short[] changes) {
        int values = rows.values;
        int symbolBits = Integer.numberOfTrailingZeros(values);
        ShortVector most = broadcast(SHORTS, (short) PRECISION.largestLearnt());
        ShortVector least = most.neg();
        ShortVector sixteenths = broadcast(SHORTS, (short) trust);
        ShortVector changed = fromArray(SHORTS, changes, 0);
        ShortVector margin = fromArray(SHORTS, margins, 0);
        for (int k = 0; k < count; k++) {
            int at = (first + k) * values;
            ShortVector best = zero(SHORTS);
            ShortVector decision = zero(SHORTS);
            for (int natural = 1; natural < values; natural++) {
                // An interleaver at most exchanges two values, so the same table leads back.
                int value = encoder.natural[at + natural] & (values - 1);
                int row = encoder.inputs[at + value];
                ShortVector learnt = fromArray(SHORTS, recursions.learnt, (k * values + value) * LANES);
                ShortVector posterior = learnt.add(fromArray(SHORTS, rows.priors, row));
                learnt.min(most)
                        .max(least)
                        .mul(sixteenths)
                        .add((short) 8)
                        .lanewise(ASHR, 4)
                        .add(fromArray(SHORTS, rows.channel, row))
                        .intoArray(rows.priors, row);
                decision = decision.blend((short) natural, best.lt(posterior));
                best = best.max(posterior);
                margin = margin.min(posterior.abs());
            }
            int row = (encoder.natural[at] >> symbolBits) * LANES;
            changed = changed.or(decision.sub(fromArray(SHORTS, rows.decisions, row)));
            decision.intoArray(rows.decisions, row);
        }
        changed.intoArray(changes, 0);
        margin.intoArray(margins, 0);
    }
}
