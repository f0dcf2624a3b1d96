package io.harqgen.sim.bus;

/** The wrapper has broken its contract; this ends a round. */
final class BusFault extends RuntimeException {
    private static final long serialVersionUID = 1L;

    BusFault(String problem) {
        super(problem, null, false, false);
    }

    static void requireEqual(String what, long actual, long expected) {
        if (actual != expected) {
            throw new BusFault("%s is 0x%x, but should be 0x%x".formatted(what, (int) actual, (int) expected));
        }
    }
}
