package io.harqgen.sim.link;

/** Symbols on the scale of the odd integers, each with the power of its channel. */
final class Equalized {
    final double[] i;
    final double[] q;
    final double[] power;

    Equalized(int count) {
        i = new double[count];
        q = new double[count];
        power = new double[count];
    }
}
