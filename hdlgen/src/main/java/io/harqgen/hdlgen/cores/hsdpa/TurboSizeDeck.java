package io.harqgen.hdlgen.cores.hsdpa;

import io.harqgen.hdlgen.core.Stimulus;
import io.harqgen.model.hsdpa.TurboInterleaver;

/** Random block sizes for the UMTS turbo code. */
final class TurboSizeDeck {
    private TurboSizeDeck() {}

    /** One in four fills a matrix of 5, 10 or 20 rows with p + 1 columns, as the interleaver's rarest rule needs. */
    static int draw(Stimulus stimulus, int maxK, int modulus) {
        int size = stimulus.size(TurboInterleaver.MIN_K, maxK, modulus);
        if (stimulus.deal("full matrix", 4) > 0) {
            return size;
        }
        int rows = size < 160 ? 5 : size <= 200 ? 10 : 20;
        return TurboInterleaver.PRIMES.stream()
                .map(prime -> rows * (prime + 1))
                .filter(full -> full >= size && full <= maxK)
                .findFirst()
                .orElse(size);
    }
}
