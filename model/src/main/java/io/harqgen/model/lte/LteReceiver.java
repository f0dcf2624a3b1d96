package io.harqgen.model.lte;

import io.harqgen.model.harq.SoftLayout;
import io.harqgen.model.harq.TransportReceiver;
import io.harqgen.model.turbo.DecoderCache;
import io.harqgen.model.turbo.Stopping;
import io.harqgen.model.turbo.Trellis;
import io.harqgen.model.turbo.TurboCode;
import io.harqgen.model.turbo.WindowedDesign;
import java.util.stream.IntStream;

/** The receiver of LTE's shared channel, from LLRs to a checked transport block: {@code lte-sch-rx}, bit for bit. For one thread. */
public final class LteReceiver {
    private final int llrBits;
    private final DecoderCache decoders;
    private final TransportReceiver processes;

    /** With the core's parameters {@code llr-bits} and {@code engines}. */
    public LteReceiver(int llrBits, int engines) {
        this.llrBits = llrBits;
        decoders = new DecoderCache(new WindowedDesign(Trellis.BINARY, llrBits, engines), TurboCode::lte);
        processes = new TransportReceiver(llrBits);
    }

    /**
     * Adds a transmission to its process's sums, and decodes them.
     *
     * @param fresh whether it is a block's first
     * @param llrs one for each bit, positive for 0, after {@link io.harqgen.model.bits.GoldSequence#descramble}
     * @throws InputException if the LLRs do not fit, or if the process holds no such block to add them to
     */
    public TransportReceiver.Result receive(
            int process, boolean fresh, LteTransmission sent, int[] llrs, Stopping stopping) {
        return processes.receive(process, fresh, reception(sent, stopping), sent.length(), llrs);
    }

    /** A transmission for a {@link TransportReceiver} of your own, such as one whose records are kept outside. */
    public TransportReceiver.Transmission reception(LteTransmission sent, Stopping stopping) {
        return new LteReception(sent, decoders, stopping, llrBits);
    }

    /** What is kept between transmissions. A code block's bits start at the first byte that is not all fillers. */
    public static SoftLayout layoutOf(LteCodeBlocks blocks, int nir) {
        return new SoftLayout(IntStream.range(0, blocks.count())
                .mapToObj(block -> new SoftLayout.Block(
                        blocks.size(block) - blocks.fillers(block) / Byte.SIZE * Byte.SIZE,
                        LteTransmission.ncb(blocks, nir, block)))
                .toList());
    }
}
