package io.harqgen.fast;

import static io.harqgen.fast.Shorts.LANES;
import static io.harqgen.fast.Shorts.SHORTS;
import static jdk.incubator.vector.ShortVector.fromArray;

import jdk.incubator.vector.ShortVector;

/** The trellis of IEEE 802.16e. */
final class DuoBinaryLoops implements TrellisLoops {
    private final short[] channel;
    private final short[] priors;
    private final int[] inputs;
    private final int parities;
    /** The backward metrics after each step of a window. */
    private short[] later = {};

    DuoBinaryLoops(TurboRows rows, TurboRows.Encoder encoder) {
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
            ShortVector u1 = fromArray(SHORTS, priors, inputs[4 * step + 1]);
            ShortVector u2 = fromArray(SHORTS, priors, inputs[4 * step + 2]);
            ShortVector u3 = fromArray(SHORTS, priors, inputs[4 * step + 3]);
            ShortVector p2 = fromArray(SHORTS, channel, parities + 2 * step * LANES);
            ShortVector p1 = fromArray(SHORTS, channel, parities + (2 * step + 1) * LANES);
            ShortVector p3 = p1.add(p2);
            ShortVector n0 = a7.add(u3)
                    .add(p1)
                    .max(a6.add(u1).add(p2))
                    .max(a1.add(u2).add(p3))
                    .max((short) 0);
            ShortVector n1 = a4.add(u1)
                    .max(a3.add(u2).add(p1))
                    .max(a2.add(p2))
                    .max(a5.add(u3).add(p3));
            ShortVector n2 =
                    a4.add(u2).max(a3.add(u1).add(p1)).max(a2.add(u3).add(p2)).max(a5.add(p3));
            ShortVector n3 =
                    u3.max(a7.add(p1)).max(a6.add(u2).add(p2)).max(a1.add(u1).add(p3));
            ShortVector n4 = a1.max(a6.add(u3).add(p1)).max(a7.add(u1).add(p2)).max(u2.add(p3));
            ShortVector n5 = a5.add(u1)
                    .max(a2.add(u2).add(p1))
                    .max(a3.add(p2))
                    .max(a4.add(u3).add(p3));
            ShortVector n6 =
                    a5.add(u2).max(a2.add(u1).add(p1)).max(a3.add(u3).add(p2)).max(a4.add(p3));
            ShortVector n7 = a1.add(u3).max(a6.add(p1)).max(a7.add(u2).add(p2)).max(u1.add(p3));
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

    /** In two loops, since one would need far more than the 16 registers of AVX2. */
    @Override
    public void backward(int first, int count, short[] alphas, short[] betas, short[] learnt) {
        if (later.length < alphas.length) {
            later = new short[alphas.length];
        }
        recurse(first, count, betas);
        learn(first, count, alphas, learnt);
    }

    private void learn(int first, int count, short[] alphas, short[] learnt) {
        for (int k = 0; k < count; k++) {
            int step = first + k;
            int at = k * STEP;
            ShortVector a1 = fromArray(SHORTS, alphas, at + LANES);
            ShortVector a2 = fromArray(SHORTS, alphas, at + 2 * LANES);
            ShortVector a3 = fromArray(SHORTS, alphas, at + 3 * LANES);
            ShortVector a4 = fromArray(SHORTS, alphas, at + 4 * LANES);
            ShortVector a5 = fromArray(SHORTS, alphas, at + 5 * LANES);
            ShortVector a6 = fromArray(SHORTS, alphas, at + 6 * LANES);
            ShortVector a7 = fromArray(SHORTS, alphas, at + 7 * LANES);
            ShortVector b1 = fromArray(SHORTS, later, at + LANES);
            ShortVector b2 = fromArray(SHORTS, later, at + 2 * LANES);
            ShortVector b3 = fromArray(SHORTS, later, at + 3 * LANES);
            ShortVector b4 = fromArray(SHORTS, later, at + 4 * LANES);
            ShortVector b5 = fromArray(SHORTS, later, at + 5 * LANES);
            ShortVector b6 = fromArray(SHORTS, later, at + 6 * LANES);
            ShortVector b7 = fromArray(SHORTS, later, at + 7 * LANES);
            ShortVector p2 = fromArray(SHORTS, channel, parities + 2 * step * LANES);
            ShortVector p1 = fromArray(SHORTS, channel, parities + (2 * step + 1) * LANES);
            ShortVector p3 = p1.add(p2);
            ShortVector through0 = a1.add(b4)
                    .max((short) 0)
                    .max(a6.add(b7).max(a7.add(b3)).add(p1))
                    .max(a2.add(b1).max(a3.add(b5)).add(p2))
                    .max(a4.add(b6).max(a5.add(b2)).add(p3));
            ShortVector through1 = a4.add(b1)
                    .max(a5.add(b5))
                    .max(a2.add(b6).max(a3.add(b2)).add(p1))
                    .max(a6.max(a7.add(b4)).add(p2))
                    .max(b7.max(a1.add(b3)).add(p3));
            ShortVector through2 = a4.add(b2)
                    .max(a5.add(b6))
                    .max(a2.add(b5).max(a3.add(b1)).add(p1))
                    .max(a6.add(b3).max(a7.add(b7)).add(p2))
                    .max(b4.max(a1).add(p3));
            ShortVector through3 = b3.max(a1.add(b7))
                    .max(a6.add(b4).max(a7).add(p1))
                    .max(a2.add(b2).max(a3.add(b6)).add(p2))
                    .max(a4.add(b5).max(a5.add(b1)).add(p3));
            through1.sub(through0).intoArray(learnt, (4 * k + 1) * LANES);
            through2.sub(through0).intoArray(learnt, (4 * k + 2) * LANES);
            through3.sub(through0).intoArray(learnt, (4 * k + 3) * LANES);
        }
    }

    private void recurse(int first, int count, short[] betas) {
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
            b1.intoArray(later, at + LANES);
            b2.intoArray(later, at + 2 * LANES);
            b3.intoArray(later, at + 3 * LANES);
            b4.intoArray(later, at + 4 * LANES);
            b5.intoArray(later, at + 5 * LANES);
            b6.intoArray(later, at + 6 * LANES);
            b7.intoArray(later, at + 7 * LANES);
            ShortVector u1 = fromArray(SHORTS, priors, inputs[4 * step + 1]);
            ShortVector u2 = fromArray(SHORTS, priors, inputs[4 * step + 2]);
            ShortVector u3 = fromArray(SHORTS, priors, inputs[4 * step + 3]);
            ShortVector p2 = fromArray(SHORTS, channel, parities + 2 * step * LANES);
            ShortVector p1 = fromArray(SHORTS, channel, parities + (2 * step + 1) * LANES);
            ShortVector p3 = p1.add(p2);
            ShortVector n0 =
                    b3.add(u3).max((short) 0).max(b7.add(u1).max(b4.add(u2)).add(p3));
            ShortVector n1 = b4.max(b7.add(u3)).max(b3.add(u1).max(u2).add(p3));
            ShortVector n2 =
                    b6.add(u1).max(b5.add(u2)).add(p1).max(b1.max(b2.add(u3)).add(p2));
            ShortVector n3 =
                    b2.add(u1).max(b1.add(u2)).add(p1).max(b5.max(b6.add(u3)).add(p2));
            ShortVector n4 = b1.add(u1).max(b2.add(u2)).max(b6.max(b5.add(u3)).add(p3));
            ShortVector n5 = b5.add(u1).max(b6.add(u2)).max(b2.max(b1.add(u3)).add(p3));
            ShortVector n6 = b7.max(b4.add(u3)).add(p1).max(u1.max(b3.add(u2)).add(p2));
            ShortVector n7 = b3.max(u3).add(p1).max(b4.add(u1).max(b7.add(u2)).add(p2));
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
