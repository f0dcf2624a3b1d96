package io.harqgen.sim.link.standards;

import io.harqgen.fast.Decision;
import io.harqgen.model.bits.Crc;
import io.harqgen.model.harq.TransportReceiver;
import io.harqgen.model.lte.LteCodeBlocks;
import io.harqgen.model.lte.LteTurboEncoder;
import io.harqgen.model.turbo.TurboCode;
import io.harqgen.sim.link.receiver.CodeBlockDecoder;
import io.harqgen.sim.link.receiver.CodeQueues;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** LTE's code blocks, through a turbo decoder. */
final class LteSoftwareDecoder extends CodeBlockDecoder {
    private final LteCodeBlocks blocks;
    private final CodeQueues queues;

    LteSoftwareDecoder(LteCodeBlocks blocks, CodeQueues queues) {
        super(blocks.count(), Crc.CRC24A);
        this.blocks = blocks;
        this.queues = queues;
    }

    /** Zeros pass both CRCs, so they count only if none of them is a tie. */
    @Override
    protected Supplier<TransportReceiver.Decision> decode(int[] sums, int block) {
        int k = blocks.size(block);
        int start = IntStream.range(0, block)
                .map(earlier -> LteTurboEncoder.codedBits(blocks.size(earlier)))
                .sum();
        int[] llrs = Arrays.copyOfRange(sums, start, start + LteTurboEncoder.codedBits(k));
        LteTurboEncoder.markFillers(llrs, blocks.fillers(block), CodeQueues.SURE);
        Supplier<Decision> started =
                queues.turbo(k, TurboCode::lte, Optional.of(blocks.blockCrc())).submit(llrs);
        return () -> {
            Decision decision = started.get();
            boolean guessed = decision.tie() && Arrays.stream(decision.bits()).allMatch(bit -> bit == 0);
            return new TransportReceiver.Decision(
                    Arrays.copyOfRange(decision.bits(), blocks.fillers(block), k), guessed);
        };
    }
}
