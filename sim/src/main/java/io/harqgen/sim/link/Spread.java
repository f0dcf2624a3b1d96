package io.harqgen.sim.link;

import io.harqgen.model.ctc.CtcEncoder;
import io.harqgen.model.harq.Sources;

/** Where a scheme puts each sub-block of the CTC among the positions of a symbol. */
public final class Spread {
    private Spread() {}

    /** By sub-block and by position in a symbol: how many of its bits one transmission sends there. */
    public static int[][] of(LinkSetup setup, Scheme scheme, int transmission) {
        Sources sources = new Chain(setup, scheme).sources(transmission);
        int[][] counts = new int[CtcEncoder.SUBBLOCKS.size()][setup.mod().bits()];
        for (int sent = 0; sent < sources.sentBits(); sent++) {
            counts[sources.position(sent) * counts.length / sources.codedBits()][
                    sent % setup.mod().bits()]++;
        }
        return counts;
    }
}
