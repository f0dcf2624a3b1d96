package io.harqgen.hdlgen.cores.lte;

import io.harqgen.hdlgen.cores.harq.TransportStimulus;
import io.harqgen.model.harq.SoftLayout;
import io.harqgen.model.lte.LteReceiver;
import io.harqgen.model.lte.LteTransmission;
import io.harqgen.model.lte.LteTurboEncoder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** What sends the random frames of {@code lte-sch-rx}. */
record LteSchSender(LteTransmission transmission) implements TransportStimulus.Sender {
    @Override
    public SoftLayout layout() {
        return LteReceiver.layoutOf(transmission.blocks(), transmission.nir());
    }

    @Override
    public List<int[]> cut(int[] transportBlock) {
        var pieces = new ArrayList<>(transmission.blocks().cut(transportBlock));
        int[] first = pieces.get(0);
        pieces.set(
                0,
                Arrays.copyOfRange(
                        first, first.length - layout().blocks().get(0).bits(), first.length));
        return pieces;
    }

    @Override
    public int[] sent(int block, int[] bits) {
        return transmission.select(block, encoded(block, bits));
    }

    @Override
    public int[] buffered(int block, int[] bits) {
        return Arrays.copyOf(
                transmission.buffer(block, encoded(block, bits)),
                transmission.rateMatching(block).ncb());
    }

    private int[] encoded(int block, int[] bits) {
        int[] filled = new int[transmission.blocks().size(block)];
        System.arraycopy(bits, 0, filled, filled.length - bits.length, bits.length);
        return LteTurboEncoder.encode(filled);
    }
}
