package io.harqgen.sim.bus;

import java.util.List;
import java.util.random.RandomGenerator;

/** When one end of a channel is willing to move a beat: in spells of random length, with stalls between them. */
final class Stalls {
    private static final List<Integer> LONGEST = List.of(0, 1, 2, 6, 60);

    private final RandomGenerator random;
    private final int longestSpell;
    private final int longestStall;
    private boolean willing;
    private int left;

    private Stalls(RandomGenerator random, int longestSpell, int longestStall) {
        this.random = random;
        this.longestSpell = longestSpell;
        this.longestStall = longestStall;
    }

    static Stalls none(RandomGenerator random) {
        return new Stalls(random, 1, 0);
    }

    static Stalls any(RandomGenerator random) {
        int longestStall = LONGEST.get(random.nextInt(LONGEST.size()));
        return new Stalls(random, 1 + random.nextInt(2 * longestStall + 1), longestStall);
    }

    boolean isWillingInNextClock() {
        while (left == 0) {
            willing = !willing;
            left = willing ? 1 + random.nextInt(longestSpell) : random.nextInt(longestStall + 1);
        }
        left--;
        return willing;
    }
}
