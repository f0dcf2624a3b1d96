package io.harqgen.sim.link.air;

/** Symbols on the scale of the odd integers, each with the power of its channel. */
public final class Equalized {
    public final double[] i;
    public final double[] q;
    public final double[] power;

    public Equalized(int count) {
        i = new double[count];
        q = new double[count];
        power = new double[count];
    }
}
