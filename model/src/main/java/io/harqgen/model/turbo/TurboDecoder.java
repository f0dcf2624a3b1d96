package io.harqgen.model.turbo;

import io.harqgen.model.Internal;
import java.util.Arrays;

/** Decodes one block at a time, with no allocation. For one thread. */
public final class TurboDecoder {
    private static final int STATES = TurboCode.STATES;

    private final TurboCode code;
    private final Stopping stopping;
    private final Precision precision;
    private final int[][] systematic;
    private final int[][] parities;
    private final int[][] firstStates = new int[2][STATES];
    private final int[][] lastStates = new int[2][STATES];
    private final int[] inputs;
    private final int[] alpha;
    private final int[] paths;
    /** What the latest pass learnt about each value, in natural order. */
    private final int[] extrinsic;

    private final int[] decisions;

    public TurboDecoder(TurboCode code, Stopping stopping) {
        this(code, stopping, Precision.WIDE);
    }

    @Internal
    public TurboDecoder(TurboCode code, Stopping stopping, Precision precision) {
        this.precision = precision;
        this.code = code;
        this.stopping = stopping;
        int metrics = code.steps * code.values;
        systematic = new int[2][metrics];
        parities = new int[2][metrics];
        inputs = new int[metrics];
        paths = new int[metrics];
        alpha = new int[(code.steps + 1) * STATES];
        extrinsic = new int[code.symbols * code.values];
        decisions = new int[code.symbols];
    }

    /** Puts the payload for some LLRs, positive for 0, into {@code bits}, and returns the half iterations taken. */
    public int decode(int[] llrs, int[] bits) {
        code.requireSizes(llrs, bits);
        load(llrs);
        int passes = 0;
        for (int steady = 0; !stopping.isDone(passes, steady); passes++) {
            steady = pass(passes % 2, TurboCode.trust(passes)) ? 0 : steady + 1;
        }
        for (int symbol = 0; symbol < code.symbols; symbol++) {
            code.putSymbol(bits, symbol, decisions[symbol]);
        }
        return passes;
    }

    /** Whether the latest decoding found another value of a step as likely as 0. */
    public boolean hasTie() {
        for (int at = 0; at < extrinsic.length; at += code.values) {
            for (int value = 1; value < code.values; value++) {
                if (paths[at + value] + inputs[at + value] == paths[at]) {
                    return true;
                }
            }
        }
        return false;
    }

    private void load(int[] llrs) {
        for (int encoder = 0; encoder < 2; encoder++) {
            for (int step = 0; step < code.steps; step++) {
                for (int value = 1; value < code.values; value++) {
                    systematic[encoder][step * code.values + value] =
                            code.metric(llrs, code.systematic[encoder], step, value, precision);
                    parities[encoder][step * code.values + value] =
                            code.metric(llrs, code.parity[encoder], step, value, precision);
                }
            }
            for (int state = 0; state < STATES; state++) {
                firstStates[encoder][state] = code.boundary(state, precision);
                lastStates[encoder][state] = code.boundary(state, precision);
            }
        }
        Arrays.fill(extrinsic, 0);
        Arrays.fill(decisions, 0);
    }

    /** Decodes one encoder's steps, and tells whether that changed a decision. */
    private boolean pass(int encoder, int trust) {
        int[] natural = code.natural[encoder];
        int[] own = systematic[encoder];
        for (int place = 0; place < natural.length; place++) {
            inputs[place] = own[place] + extrinsic[natural[place]];
        }
        System.arraycopy(own, natural.length, inputs, natural.length, own.length - natural.length);
        System.arraycopy(firstStates[encoder], 0, alpha, 0, STATES);
        int[] beta = lastStates[encoder];
        if (code.isCircular()) {
            Recursions.ctc(code.steps, inputs, parities[encoder], alpha, beta, paths);
        } else {
            Recursions.umts(code.steps, inputs, parities[encoder], alpha, beta, paths);
        }
        // Round a circle, each recursion goes on next time from where it ended.
        for (int state = STATES - 1, end = code.steps * STATES; state >= 0; state--) {
            firstStates[encoder][state] =
                    code.isCircular() ? alpha[end + state] - alpha[end] : code.boundary(state, precision);
            beta[state] = code.isCircular() ? beta[state] - beta[0] : code.boundary(state, precision);
        }
        return code.isCircular() ? decide(natural, 2, trust) : decide(natural, 1, trust);
    }

    /** With {@code bits} a constant at the call, the JIT unrolls the inner loop. Of equal values the lowest wins. */
    private boolean decide(int[] natural, int bits, int trust) {
        int highest = (1 << bits) - 1;
        int changes = 0;
        for (int at = 0; at < natural.length; at += highest + 1) {
            int best = highest;
            for (int value = 1; value <= highest; value++) {
                int learnt = paths[at + value] - paths[at];
                int place = natural[at + value];
                extrinsic[place] = precision.handedOn(learnt, trust);
                best = Math.max(best, ((learnt + inputs[at + value]) << bits) | (~place & highest));
            }
            int symbol = natural[at] >> bits;
            changes |= decisions[symbol] ^ (~best & highest);
            decisions[symbol] = ~best & highest;
        }
        return changes != 0;
    }
}
