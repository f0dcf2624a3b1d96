package io.harqgen.hdlgen.cores.harq;

import io.harqgen.model.harq.Sources;
import io.harqgen.model.qam.Constellation;
import io.harqgen.model.qam.Reliability;
import java.util.BitSet;
import java.util.stream.IntStream;

/** How strong a position of a symbol each coded bit has in a transmission. Of a repeated bit the first copy counts. */
public final class Placement {
    private final BitSet sent = new BitSet();
    private final BitSet inverted = new BitSet();
    private final int[] ranks;

    private Placement(int codedBits) {
        ranks = new int[codedBits];
    }

    public static Placement of(Sources sources, Constellation constellation) {
        int[] byPosition = Reliability.ranks(constellation);
        var placement = new Placement(sources.codedBits());
        for (int bit = sources.sentBits() - 1; bit >= 0; bit--) {
            placement.put(sources.position(bit), byPosition[bit % byPosition.length], sources.sign(bit) < 0);
        }
        return placement;
    }

    /** Where each bit was last, once a later transmission has gone too. */
    public Placement then(Placement later) {
        var both = new Placement(ranks.length);
        for (Placement each : new Placement[] {this, later}) {
            each.sent.stream().forEach(bit -> both.put(bit, each.ranks[bit], each.inverted.get(bit)));
        }
        return both;
    }

    /** The coded bits that both send. */
    public IntStream sharedWith(Placement other) {
        return sent.stream().filter(other.sent::get);
    }

    /** Those of them that differ in strength. */
    public IntStream changedIn(Placement other) {
        return sharedWith(other).filter(bit -> ranks[bit] != other.ranks[bit]);
    }

    /** Whether one of them inverts a bit that the other does not, which moves symbols between inner and outer points. */
    public boolean invertsOtherwiseThan(Placement other) {
        return sharedWith(other).anyMatch(bit -> inverted.get(bit) != other.inverted.get(bit));
    }

    private void put(int bit, int rank, boolean isInverted) {
        sent.set(bit);
        ranks[bit] = rank;
        inverted.set(bit, isInverted);
    }
}
