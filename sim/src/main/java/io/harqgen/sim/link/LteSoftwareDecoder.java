package io.harqgen.sim.link;

import io.harqgen.model.bits.Crc;
import io.harqgen.model.harq.TransportReceiver;
import io.harqgen.model.lte.LteCodeBlocks;
import io.harqgen.model.lte.LteTurboEncoder;
import io.harqgen.model.turbo.Stopping;
import io.harqgen.model.turbo.TurboCode;
import io.harqgen.model.turbo.TurboDecoder;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;

/** LTE's code blocks, through the turbo decoder with recursions over the whole block. */
final class LteSoftwareDecoder extends CodeBlockDecoder {
    private final LteCodeBlocks blocks;
    private final Stopping stopping;
    private final boolean floatingPoint;
    private final Map<Integer, TurboDecoder> decoders = new HashMap<>();

    LteSoftwareDecoder(LteCodeBlocks blocks, int iterations, boolean floatingPoint) {
        super(blocks.count(), Crc.CRC24A);
        this.blocks = blocks;
        stopping = new Stopping(iterations, true);
        this.floatingPoint = floatingPoint;
    }

    /** A tie decodes as 0 here, and zeros pass both CRCs. So zeros count only if none of them is a tie. */
    @Override
    TransportReceiver.Decision decode(double[] sums, int block) {
        int k = blocks.size(block);
        int start = IntStream.range(0, block)
                .map(earlier -> LteTurboEncoder.codedBits(blocks.size(earlier)))
                .sum();
        int[] llrs = SoftwareDecoder.turboLlrs(
                Arrays.copyOfRange(sums, start, start + LteTurboEncoder.codedBits(k)), floatingPoint);
        LteTurboEncoder.markFillers(llrs, blocks.fillers(block), TurboCode.LARGEST_LLR);
        TurboDecoder decoder = decoders.computeIfAbsent(k, size -> new TurboDecoder(TurboCode.lte(size), stopping));
        int[] bits = new int[k];
        decoder.decode(llrs, bits);
        boolean guessed = Arrays.stream(bits).allMatch(bit -> bit == 0) && decoder.hasTie();
        return new TransportReceiver.Decision(Arrays.copyOfRange(bits, blocks.fillers(block), k), guessed);
    }
}
