package io.harqgen.sim.link.receiver;

import io.harqgen.model.bits.Crc;
import io.harqgen.model.harq.TransportReceiver;
import io.harqgen.sim.link.standards.Words;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** Decodes the code blocks of a transport block, and checks both CRCs. A code block that has passed is kept. */
public abstract class CodeBlockDecoder implements SoftwareDecoder {
    private final Crc crc;

    /** Each code block's share of the transport block and its CRC. */
    private final int[][] pieces;

    private final BitSet passed = new BitSet();

    public CodeBlockDecoder(int blocks, Crc crc) {
        this.crc = crc;
        pieces = new int[blocks][];
    }

    /** Starts on a code block, from the sums of all. It gives the block's bits, with its CRC and without its fillers. */
    protected abstract Supplier<TransportReceiver.Decision> decode(int[] sums, int block);

    @Override
    public final Supplier<Decoded> decode(int[] sums, boolean fresh) {
        if (fresh) {
            passed.clear();
        }
        var started = new HashMap<Integer, Supplier<TransportReceiver.Decision>>();
        for (int block = passed.nextClearBit(0); block < pieces.length; block = passed.nextClearBit(block + 1)) {
            started.put(block, decode(sums, block));
        }
        return () -> {
            started.forEach((block, decision) -> keep(block, decision.get()));
            return joined();
        };
    }

    private void keep(int block, TransportReceiver.Decision decision) {
        boolean several = pieces.length > 1;
        int[] bits = decision.bits();
        pieces[block] = Arrays.copyOf(bits, bits.length - (several ? Crc.CRC24B.width() : 0));
        passed.set(block, !decision.tie() && (!several || Crc.CRC24B.holds(bits)));
    }

    private Decoded joined() {
        int[] joined = Words.joined(List.of(pieces));
        boolean complete = passed.cardinality() == pieces.length;
        boolean ok = complete && crc.holds(joined);
        if (complete && !ok) {
            // Any of the code blocks may be the wrong one.
            passed.clear();
        }
        return new Decoded(Arrays.copyOf(joined, joined.length - crc.width()), Optional.of(ok));
    }
}
