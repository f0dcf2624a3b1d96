package io.harqgen.sim.link;

import io.harqgen.hdlgen.cores.harq.Placement;
import io.harqgen.model.ctc.CtcEncoder;
import io.harqgen.model.harq.Sources;
import io.harqgen.model.qam.Constellation;
import io.harqgen.sim.link.standards.Standard;
import java.util.ArrayList;
import java.util.List;

/** Where a scheme puts each sub-block of the CTC among the positions of a symbol. */
public final class Spread {
    private Spread() {}

    /**
     * The coded bits of a transmission that were sent before.
     *
     * @param changed those of them that are stronger or weaker than they were the last time
     */
    public record Repeats(long bits, long changed) {}

    /** For each transmission. */
    public static List<Repeats> repeats(Standard standard, LinkSetup setup, Scheme scheme) {
        var chain = new Chain(standard, setup, scheme);
        var constellation = new Constellation(scheme.labelling(), setup.mod());
        var repeats = new ArrayList<>(List.of(new Repeats(0, 0)));
        Placement earlier = Placement.of(chain.sources(0), constellation);
        for (int transmission = 1; transmission < setup.transmissions(); transmission++) {
            Placement now = Placement.of(chain.sources(transmission), constellation);
            repeats.add(new Repeats(
                    earlier.sharedWith(now).count(), earlier.changedIn(now).count()));
            earlier = earlier.then(now);
        }
        return repeats;
    }

    /** By sub-block and by position in a symbol: how many of its bits one transmission sends there. */
    public static int[][] of(Standard standard, LinkSetup setup, Scheme scheme, int transmission) {
        Sources sources = new Chain(standard, setup, scheme).sources(transmission);
        int[][] counts = new int[CtcEncoder.SUBBLOCKS.size()][setup.mod().bits()];
        for (int sent = 0; sent < sources.sentBits(); sent++) {
            counts[sources.position(sent) * counts.length / sources.codedBits()][
                    sent % setup.mod().bits()]++;
        }
        return counts;
    }
}
