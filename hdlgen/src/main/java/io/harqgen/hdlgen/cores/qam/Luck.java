package io.harqgen.hdlgen.cores.qam;

import io.harqgen.hdlgen.core.Stimulus;
import java.util.Arrays;
import java.util.random.RandomGenerator;

/** What happens to the coded bits of a random frame on their way to a decoder, at any code rate. */
public enum Luck {
    CLEAN,
    FAIR,
    WEAK,
    /** Weak, and with LLRs that fill their range. */
    LOUD,
    SILENT,
    JUNK;

    /** Each comes up in turn. */
    public static Luck draw(Stimulus stimulus) {
        return values()[stimulus.deal("luck", values().length)];
    }

    public int[] received(int[] bits, double rate, int llrBits, RandomGenerator random) {
        int range = 1 << (llrBits - 1);
        // The noise at which the channel's capacity equals the code rate.
        double limit = 1 / Math.sqrt(Math.pow(4, Math.min(1, rate)) - 1);
        double noise = limit * (this == FAIR ? 0.5 : random.nextDouble(0.7, 1.3));
        double level = range * (this == LOUD ? 1 : 0.5) / Math.max(1, noise);
        return limited(
                Arrays.stream(bits)
                        .map(bit -> switch (this) {
                            case CLEAN -> range * (1 - 2 * bit);
                            case FAIR, WEAK, LOUD ->
                                (int) Math.round(level * (1 - 2 * bit + noise * random.nextGaussian()));
                            case SILENT -> 0;
                            case JUNK -> random.nextInt(-range, range);
                        })
                        .toArray(),
                llrBits);
    }

    /** The nearest values that {@code llrBits} hold. */
    public static int[] limited(int[] llrs, int llrBits) {
        int range = 1 << (llrBits - 1);
        return Arrays.stream(llrs)
                .map(llr -> Math.max(-range, Math.min(range - 1, llr)))
                .toArray();
    }
}
