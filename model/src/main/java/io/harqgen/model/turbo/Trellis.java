package io.harqgen.model.turbo;

import io.harqgen.model.ctc.CtcEncoder;
import io.harqgen.model.hsdpa.TurboEncoder;

/** An encoder of 8 states. A step takes a value of 1 or 2 bits and gives as many parity bits, the first highest. */
public enum Trellis {
    /** UMTS and LTE: it starts in state 0, and a tail brings it back there. */
    BINARY(1),
    /** IEEE 802.16e: it ends in the state that it started in. */
    DUO_BINARY(2);

    public static final int STATES = 8;
    public static final int TAIL_STEPS = 3;

    private final int symbolBits;

    Trellis(int symbolBits) {
        this.symbolBits = symbolBits;
    }

    public int symbolBits() {
        return symbolBits;
    }

    public int symbolValues() {
        return 1 << symbolBits;
    }

    public boolean isCircular() {
        return this == DUO_BINARY;
    }

    public int nextState(int state, int value) {
        return isCircular() ? CtcEncoder.nextState(state, value) : TurboEncoder.nextState(state, value);
    }

    public int parity(int state, int value) {
        return isCircular()
                ? 2 * CtcEncoder.y(state, value) + CtcEncoder.w(state, value)
                : TurboEncoder.parity(state, value);
    }

    /** The tail that the binary encoder sends from a state: the input and the parity of each step. */
    public static int[] tail(int state) {
        int[] bits = new int[2 * TAIL_STEPS];
        for (int step = 0, at = state; step < TAIL_STEPS; step++, at >>= 1) {
            bits[2 * step] = BINARY.nextState(at, 0) == at >> 1 ? 0 : 1;
            bits[2 * step + 1] = BINARY.parity(at, bits[2 * step]);
        }
        return bits;
    }
}
