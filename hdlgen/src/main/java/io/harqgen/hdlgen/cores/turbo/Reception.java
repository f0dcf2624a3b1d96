package io.harqgen.hdlgen.cores.turbo;

import java.util.Arrays;
import java.util.random.RandomGenerator;

/** The ways in which a code word reaches a decoder in its random frames. */
enum Reception {
    /** In noise around the threshold of rate 1/3, where decoding takes many passes or fails. */
    WEAK,
    /** In less noise, so that most blocks stop early. */
    FAIR,
    /** In little noise, but with most bits not sent. */
    PUNCTURED,
    /** At both ends of the range, with no noise. */
    CLEAN,
    SILENT,
    JUNK,
    /** Random signs at full scale, which drive the costs of paths furthest apart. */
    LOUD_JUNK;

    int[] of(int[] word, int llrBits, RandomGenerator random) {
        int limit = 1 << (llrBits - 1);
        double level = limit * random.nextDouble(0.2, 0.6);
        double noise = random.nextDouble(0.85, 1.15) * (this == WEAK ? 1.1 : this == FAIR ? 0.9 : 0.5);
        return Arrays.stream(word)
                .map(bit -> {
                    double noisy = level * (1 - 2 * bit + noise * random.nextGaussian());
                    double llr = switch (this) {
                        case WEAK, FAIR -> noisy;
                        case PUNCTURED -> random.nextInt(5) < 2 ? noisy : 0;
                        case CLEAN -> limit * (1 - 2 * bit);
                        case SILENT -> 0;
                        case JUNK -> random.nextInt(-limit, limit);
                        case LOUD_JUNK -> random.nextBoolean() ? limit : -limit;
                    };
                    return (int) Math.max(-limit, Math.min(limit - 1, Math.round(llr)));
                })
                .toArray();
    }
}
