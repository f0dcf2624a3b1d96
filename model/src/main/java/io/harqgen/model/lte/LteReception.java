package io.harqgen.model.lte;

import io.harqgen.model.bits.Crc;
import io.harqgen.model.harq.SoftLayout;
import io.harqgen.model.harq.Sources;
import io.harqgen.model.harq.TransportReceiver;
import io.harqgen.model.turbo.DecoderCache;
import io.harqgen.model.turbo.Stopping;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/** One transmission at an {@link LteReceiver}. */
record LteReception(LteTransmission sent, DecoderCache decoders, Stopping stopping, int llrBits)
        implements TransportReceiver.Transmission {

    @Override
    public String size() {
        return "a=%d N_cb=%d"
                .formatted(
                        sent.blocks().a(),
                        sent.rateMatching(sent.blocks().count() - 1).ncb());
    }

    @Override
    public SoftLayout layout() {
        return LteReceiver.layoutOf(sent.blocks(), sent.nir());
    }

    @Override
    public Crc crc() {
        return Crc.CRC24A;
    }

    @Override
    public int leadingZeros() {
        return sent.blocks().fillers(0) % Byte.SIZE;
    }

    @Override
    public int symbolBits() {
        return sent.mod().bits();
    }

    @Override
    public Sources sources(int block) {
        int[] positions = positions(block);
        return Sources.of(positions.length, labels -> {
            Arrays.setAll(labels, place -> positions[place] < 0 ? positions[place] : labels[place]);
            return sent.rateMatching(block).select(labels);
        });
    }

    @Override
    public TransportReceiver.Decision decode(int block, int[] llrs) {
        int k = sent.blocks().size(block);
        int fillers = sent.blocks().fillers(block);
        int[] positions = positions(block);
        int[] word = new int[LteTurboEncoder.codedBits(k)];
        IntStream.range(0, sent.rateMatching(block).ncb())
                .filter(place -> positions[place] >= 0)
                .forEach(place -> word[positions[place]] = llrs[place]);
        LteTurboEncoder.markFillers(word, fillers, (1 << (llrBits - 1)) - 1);
        var result =
                decoders.of(k).decode(word, stopping, Optional.of(sent.blocks().blockCrc()::holds));
        int[] bits = result.bits();
        Arrays.fill(bits, 0, fillers, 0);
        return new TransportReceiver.Decision(
                Arrays.copyOfRange(bits, fillers / Byte.SIZE * Byte.SIZE, k), false, result.passes());
    }

    /** For each place of the circular buffer, its position in the code word; below 0 for a NULL. */
    private int[] positions(int block) {
        int codedBits = LteTurboEncoder.codedBits(sent.blocks().size(block));
        return sent.buffer(block, IntStream.range(0, codedBits).toArray());
    }
}
