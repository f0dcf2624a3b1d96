package io.harqgen.hdlgen.cores.nr.control;

import io.harqgen.hdlgen.core.Stimulus;
import io.harqgen.model.polar.PolarCode;

/** Random lengths for a polar block, which favour those where a rule of its construction changes. */
final class PolarLengths {
    private PolarLengths() {}

    /** A length for a block of K bits, where {@code least} is K and its parity-check bits. */
    static int draw(Stimulus stimulus, int least, int most) {
        int size = Integer.highestOneBit(least) << stimulus.between(1, 4);
        int[] edges = {
            least,
            size,
            9 * size / 16,
            3 * size / 4,
            16 * least / 7,
            16 * least / 9,
            least + PolarCode.MOST_SPARE_WITHOUT_LIGHT_PLACE - PolarCode.PARITY_CHECKS
        };
        int choice = stimulus.deal("edge", edges.length + 4);
        int length = choice < edges.length
                ? edges[choice] + stimulus.random().nextInt(-1, 2)
                : choice == edges.length ? stimulus.size(least, most, 2) : stimulus.between(least, size);
        return Math.max(least, Math.min(most, length));
    }
}
