package io.harqgen.fast;

import static io.harqgen.fast.Shorts.LANES;
import static io.harqgen.fast.Shorts.SHORTS;
import static jdk.incubator.vector.ShortVector.fromArray;

import jdk.incubator.vector.ShortVector;

/** The trellis of UMTS and LTE. */
final class BinaryLoops implements TrellisLoops {
    private final short[] channel;
    private final short[] priors;
    private final int[] inputs;
    private final int parities;

    BinaryLoops(TurboRows rows, TurboRows.Encoder encoder) {
        channel = rows.channel;
        priors = rows.priors;
        inputs = encoder.inputs;
        parities = encoder.parities;
    }

    @Override
    public void forward(int first, int count, short[] alphas) {
        ShortVector a1 = fromArray(SHORTS, alphas, LANES);
        ShortVector a2 = fromArray(SHORTS, alphas, 2 * LANES);
        ShortVector a3 = fromArray(SHORTS, alphas, 3 * LANES);
        ShortVector a4 = fromArray(SHORTS, alphas, 4 * LANES);
        ShortVector a5 = fromArray(SHORTS, alphas, 5 * LANES);
        ShortVector a6 = fromArray(SHORTS, alphas, 6 * LANES);
        ShortVector a7 = fromArray(SHORTS, alphas, 7 * LANES);
        for (int step = first; step < first + count; step++) {
            ShortVector u = fromArray(SHORTS, priors, inputs[2 * step + 1]);
            ShortVector p = fromArray(SHORTS, channel, parities + step * LANES);
            ShortVector up = u.add(p);
            ShortVector n0 = a1.add(up).max((short) 0);
            ShortVector n1 = a2.add(u).max(a3.add(p));
            ShortVector n2 = a4.add(p).max(a5.add(u));
            ShortVector n3 = a6.add(up).max(a7);
            ShortVector n4 = up.max(a1);
            ShortVector n5 = a2.add(p).max(a3.add(u));
            ShortVector n6 = a4.add(u).max(a5.add(p));
            ShortVector n7 = a6.max(a7.add(up));
            a1 = n1.sub(n0);
            a2 = n2.sub(n0);
            a3 = n3.sub(n0);
            a4 = n4.sub(n0);
            a5 = n5.sub(n0);
            a6 = n6.sub(n0);
            a7 = n7.sub(n0);
            int at = (step - first + 1) * STEP;
            a1.intoArray(alphas, at + LANES);
            a2.intoArray(alphas, at + 2 * LANES);
            a3.intoArray(alphas, at + 3 * LANES);
            a4.intoArray(alphas, at + 4 * LANES);
            a5.intoArray(alphas, at + 5 * LANES);
            a6.intoArray(alphas, at + 6 * LANES);
            a7.intoArray(alphas, at + 7 * LANES);
        }
    }

    @Override
    public void backward(int first, int count, short[] alphas, short[] betas, short[] learnt) {
        ShortVector b1 = fromArray(SHORTS, betas, LANES);
        ShortVector b2 = fromArray(SHORTS, betas, 2 * LANES);
        ShortVector b3 = fromArray(SHORTS, betas, 3 * LANES);
        ShortVector b4 = fromArray(SHORTS, betas, 4 * LANES);
        ShortVector b5 = fromArray(SHORTS, betas, 5 * LANES);
        ShortVector b6 = fromArray(SHORTS, betas, 6 * LANES);
        ShortVector b7 = fromArray(SHORTS, betas, 7 * LANES);
        for (int k = count - 1; k >= 0; k--) {
            int step = first + k;
            int at = k * STEP;
            ShortVector a1 = fromArray(SHORTS, alphas, at + LANES);
            ShortVector a2 = fromArray(SHORTS, alphas, at + 2 * LANES);
            ShortVector a3 = fromArray(SHORTS, alphas, at + 3 * LANES);
            ShortVector a4 = fromArray(SHORTS, alphas, at + 4 * LANES);
            ShortVector a5 = fromArray(SHORTS, alphas, at + 5 * LANES);
            ShortVector a6 = fromArray(SHORTS, alphas, at + 6 * LANES);
            ShortVector a7 = fromArray(SHORTS, alphas, at + 7 * LANES);
            ShortVector u = fromArray(SHORTS, priors, inputs[2 * step + 1]);
            ShortVector p = fromArray(SHORTS, channel, parities + step * LANES);
            ShortVector through0 = a2.add(b5)
                    .max(a3.add(b1))
                    .max(a4.add(b2))
                    .max(a5.add(b6))
                    .add(p)
                    .max(a1.add(b4).max(a6.add(b7)).max(a7.add(b3)).max((short) 0));
            ShortVector through1 = b4.max(a1)
                    .max(a6.add(b3))
                    .max(a7.add(b7))
                    .add(p)
                    .max(a2.add(b1).max(a3.add(b5)).max(a4.add(b6)).max(a5.add(b2)));
            through1.sub(through0).intoArray(learnt, (2 * k + 1) * LANES);
            ShortVector up = u.add(p);
            ShortVector n0 = b4.add(up).max((short) 0);
            ShortVector n1 = b4.max(up);
            ShortVector n2 = b5.add(p).max(b1.add(u));
            ShortVector n3 = b1.add(p).max(b5.add(u));
            ShortVector n4 = b2.add(p).max(b6.add(u));
            ShortVector n5 = b6.add(p).max(b2.add(u));
            ShortVector n6 = b7.max(b3.add(up));
            ShortVector n7 = b3.max(b7.add(up));
            b1 = n1.sub(n0);
            b2 = n2.sub(n0);
            b3 = n3.sub(n0);
            b4 = n4.sub(n0);
            b5 = n5.sub(n0);
            b6 = n6.sub(n0);
            b7 = n7.sub(n0);
        }
        b1.intoArray(betas, LANES);
        b2.intoArray(betas, 2 * LANES);
        b3.intoArray(betas, 3 * LANES);
        b4.intoArray(betas, 4 * LANES);
        b5.intoArray(betas, 5 * LANES);
        b6.intoArray(betas, 6 * LANES);
        b7.intoArray(betas, 7 * LANES);
    }
}
