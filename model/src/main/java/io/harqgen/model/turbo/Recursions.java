package io.harqgen.model.turbo;

/**
 * The forward and backward recursions over one encoder's steps, with each trellis written out so that the states stay
 * in registers. Below, a and b are the metrics of the states before and after a step, u those of its input values and p
 * those of its parity values; value 0 has metric 0.
 *
 * <p>{@code alpha} starts with the first state metrics and gets all the others. {@code beta} holds the last and gets the
 * first. {@code extrinsic} gets the best path through each input value, without that value's own metric.
 */
final class Recursions {
    private Recursions() {}

    static void umts(int steps, int[] inputs, int[] parities, int[] alpha, int[] beta, int[] extrinsic) {
        for (int k = 0; k < steps; k++) {
            int at = 8 * k;
            int u = inputs[2 * k + 1];
            int p = parities[2 * k + 1];
            butterfly(alpha, at + 8, alpha[at], alpha[at + 1], 0, u + p);
            butterfly(alpha, at + 9, alpha[at + 2], alpha[at + 3], u, p);
            butterfly(alpha, at + 10, alpha[at + 4], alpha[at + 5], p, u);
            butterfly(alpha, at + 11, alpha[at + 6], alpha[at + 7], u + p, 0);
        }
        for (int k = steps - 1; k >= 0; k--) {
            int u = inputs[2 * k + 1];
            int p = parities[2 * k + 1];
            int a0 = alpha[8 * k];
            int a1 = alpha[8 * k + 1];
            int a2 = alpha[8 * k + 2];
            int a3 = alpha[8 * k + 3];
            int a4 = alpha[8 * k + 4];
            int a5 = alpha[8 * k + 5];
            int a6 = alpha[8 * k + 6];
            int a7 = alpha[8 * k + 7];
            int b0 = beta[0];
            int b1 = beta[1];
            int b2 = beta[2];
            int b3 = beta[3];
            int b4 = beta[4];
            int b5 = beta[5];
            int b6 = beta[6];
            int b7 = beta[7];
            extrinsic[2 * k] =
                    Math.max(max(a0 + b0, a1 + b4, a6 + b7, a7 + b3), p + max(a2 + b5, a3 + b1, a4 + b2, a5 + b6));
            extrinsic[2 * k + 1] =
                    Math.max(p + max(a0 + b4, a1 + b0, a6 + b3, a7 + b7), max(a2 + b1, a3 + b5, a4 + b6, a5 + b2));
            beta[0] = Math.max(b0, b4 + u + p);
            beta[1] = Math.max(b4, b0 + u + p);
            beta[2] = Math.max(b5 + p, b1 + u);
            beta[3] = Math.max(b1 + p, b5 + u);
            beta[4] = Math.max(b2 + p, b6 + u);
            beta[5] = Math.max(b6 + p, b2 + u);
            beta[6] = Math.max(b7, b3 + u + p);
            beta[7] = Math.max(b3, b7 + u + p);
        }
    }

    static void ctc(int steps, int[] inputs, int[] parities, int[] alpha, int[] beta, int[] extrinsic) {
        for (int k = 0; k < steps; k++) {
            int to = 8 * k + 8;
            int u1 = inputs[4 * k + 1];
            int u2 = inputs[4 * k + 2];
            int u3 = inputs[4 * k + 3];
            int p1 = parities[4 * k + 1];
            int p2 = parities[4 * k + 2];
            int p3 = parities[4 * k + 3];
            int a0 = alpha[8 * k];
            int a1 = alpha[8 * k + 1];
            int a2 = alpha[8 * k + 2];
            int a3 = alpha[8 * k + 3];
            int a4 = alpha[8 * k + 4];
            int a5 = alpha[8 * k + 5];
            int a6 = alpha[8 * k + 6];
            int a7 = alpha[8 * k + 7];
            alpha[to] = max(a0, a6 + u1 + p2, a1 + u2 + p3, a7 + u3 + p1);
            alpha[to + 1] = max(a2 + p2, a4 + u1, a3 + u2 + p1, a5 + u3 + p3);
            alpha[to + 2] = max(a5 + p3, a3 + u1 + p1, a4 + u2, a2 + u3 + p2);
            alpha[to + 3] = max(a7 + p1, a1 + u1 + p3, a6 + u2 + p2, a0 + u3);
            alpha[to + 4] = max(a1, a7 + u1 + p2, a0 + u2 + p3, a6 + u3 + p1);
            alpha[to + 5] = max(a3 + p2, a5 + u1, a2 + u2 + p1, a4 + u3 + p3);
            alpha[to + 6] = max(a4 + p3, a2 + u1 + p1, a5 + u2, a3 + u3 + p2);
            alpha[to + 7] = max(a6 + p1, a0 + u1 + p3, a7 + u2 + p2, a1 + u3);
        }
        for (int k = steps - 1; k >= 0; k--) {
            int u1 = inputs[4 * k + 1];
            int u2 = inputs[4 * k + 2];
            int u3 = inputs[4 * k + 3];
            int p1 = parities[4 * k + 1];
            int p2 = parities[4 * k + 2];
            int p3 = parities[4 * k + 3];
            int a0 = alpha[8 * k];
            int a1 = alpha[8 * k + 1];
            int a2 = alpha[8 * k + 2];
            int a3 = alpha[8 * k + 3];
            int a4 = alpha[8 * k + 4];
            int a5 = alpha[8 * k + 5];
            int a6 = alpha[8 * k + 6];
            int a7 = alpha[8 * k + 7];
            int b0 = beta[0];
            int b1 = beta[1];
            int b2 = beta[2];
            int b3 = beta[3];
            int b4 = beta[4];
            int b5 = beta[5];
            int b6 = beta[6];
            int b7 = beta[7];
            extrinsic[4 * k] = Math.max(
                    max(a0 + b0, a1 + b4, a2 + b1 + p2, a3 + b5 + p2),
                    max(a4 + b6 + p3, a5 + b2 + p3, a6 + b7 + p1, a7 + b3 + p1));
            extrinsic[4 * k + 1] = Math.max(
                    max(a0 + b7 + p3, a1 + b3 + p3, a2 + b6 + p1, a3 + b2 + p1),
                    max(a4 + b1, a5 + b5, a6 + b0 + p2, a7 + b4 + p2));
            extrinsic[4 * k + 2] = Math.max(
                    max(a0 + b4 + p3, a1 + b0 + p3, a2 + b5 + p1, a3 + b1 + p1),
                    max(a4 + b2, a5 + b6, a6 + b3 + p2, a7 + b7 + p2));
            extrinsic[4 * k + 3] = Math.max(
                    max(a0 + b3, a1 + b7, a2 + b2 + p2, a3 + b6 + p2),
                    max(a4 + b5 + p3, a5 + b1 + p3, a6 + b4 + p1, a7 + b0 + p1));
            beta[0] = max(b0, b7 + u1 + p3, b4 + u2 + p3, b3 + u3);
            beta[1] = max(b4, b3 + u1 + p3, b0 + u2 + p3, b7 + u3);
            beta[2] = max(b1 + p2, b6 + u1 + p1, b5 + u2 + p1, b2 + u3 + p2);
            beta[3] = max(b5 + p2, b2 + u1 + p1, b1 + u2 + p1, b6 + u3 + p2);
            beta[4] = max(b6 + p3, b1 + u1, b2 + u2, b5 + u3 + p3);
            beta[5] = max(b2 + p3, b5 + u1, b6 + u2, b1 + u3 + p3);
            beta[6] = max(b7 + p1, b0 + u1 + p2, b3 + u2 + p2, b4 + u3 + p1);
            beta[7] = max(b3 + p1, b4 + u1 + p2, b7 + u2 + p2, b0 + u3 + p1);
        }
    }

    private static void butterfly(int[] alpha, int to, int even, int odd, int straight, int crossed) {
        alpha[to] = Math.max(even + straight, odd + crossed);
        alpha[to + 4] = Math.max(even + crossed, odd + straight);
    }

    private static int max(int a, int b, int c, int d) {
        return Math.max(Math.max(a, b), Math.max(c, d));
    }
}
