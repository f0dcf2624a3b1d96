package io.harqgen.model.turbo;

/** Loops over one figure of many blocks, each simple enough for the JIT to turn into vector instructions. */
final class Lanes {
    private Lanes() {}

    static void add(int[] into, int[] a, int[] b) {
        for (int lane = 0; lane < into.length; lane++) {
            into[lane] = a[lane] + b[lane];
        }
    }

    static void subtract(int[] into, int[] a, int[] b) {
        for (int lane = 0; lane < into.length; lane++) {
            into[lane] = a[lane] - b[lane];
        }
    }

    /** The better of two branches. */
    static void best(int[] into, int[] a, int[] aBranch, int[] b, int[] bBranch) {
        for (int lane = 0; lane < into.length; lane++) {
            into[lane] = larger(a[lane] + aBranch[lane], b[lane] + bBranch[lane]);
        }
    }

    /** The best of those and what is there already. */
    static void improve(int[] into, int[] a, int[] aBranch, int[] b, int[] bBranch) {
        for (int lane = 0; lane < into.length; lane++) {
            into[lane] = larger(into[lane], larger(a[lane] + aBranch[lane], b[lane] + bBranch[lane]));
        }
    }

    /** The better of two branches, each of which is kept too. */
    static void bestKept(int[] into, int[] aKept, int[] a, int[] aBranch, int[] bKept, int[] b, int[] bBranch) {
        for (int lane = 0; lane < into.length; lane++) {
            int one = a[lane] + aBranch[lane];
            int other = b[lane] + bBranch[lane];
            aKept[lane] = one;
            bKept[lane] = other;
            into[lane] = larger(one, other);
        }
    }

    static void max(int[] into, int[] other) {
        for (int lane = 0; lane < into.length; lane++) {
            into[lane] = larger(into[lane], other[lane]);
        }
    }

    static void scale(int[] into, int[] posterior, int[] prior, int trust) {
        for (int lane = 0; lane < into.length; lane++) {
            into[lane] = -larger(
                    -TurboCode.LARGEST_EXTRINSIC,
                    -larger(-TurboCode.LARGEST_EXTRINSIC, TurboCode.damped(posterior[lane] - prior[lane], trust)));
        }
    }

    /** Keeps the larger of what is there and a metric with a tag in its two lowest bits. */
    static void rank(int[] into, int[] metric, int tag) {
        for (int lane = 0; lane < into.length; lane++) {
            into[lane] = larger(into[lane], (metric[lane] << 2) | tag);
        }
    }

    /** Stores the complement of each tag, and notes where that is a change. */
    static void decide(int[] decisions, int[] ranks, int[] changes) {
        for (int lane = 0; lane < decisions.length; lane++) {
            int decision = ~ranks[lane] & 3;
            changes[lane] |= decisions[lane] ^ decision;
            decisions[lane] = decision;
        }
    }

    /** The JIT of Java 17 vectorises this, and not Math.max. Metrics differ by less than 2^31. */
    static int larger(int a, int b) {
        int difference = a - b;
        return a - (difference & (difference >> (Integer.SIZE - 1)));
    }
}
