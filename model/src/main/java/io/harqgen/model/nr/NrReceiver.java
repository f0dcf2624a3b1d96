package io.harqgen.model.nr;

import io.harqgen.model.harq.SoftLayout;
import io.harqgen.model.harq.TransportReceiver;
import io.harqgen.model.turbo.Stopping;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/** The receiver of 5G NR's shared channel, from LLRs to a checked transport block: {@code nr-sch-rx}, bit for bit. For one thread. */
public final class NrReceiver {
    private final int llrBits;
    private final LdpcRule rule;
    private final TransportReceiver processes;

    /** That of the latest code alone, since a link sends many blocks of one size. */
    private final Map<LdpcCode, LayeredDecoder> decoders = new HashMap<>();

    /** With the core's parameter {@code llr-bits}, and {@link LdpcRule#OFFSET}. */
    public NrReceiver(int llrBits) {
        this(llrBits, LdpcRule.OFFSET);
    }

    /** With the core's parameters {@code llr-bits} and {@code rule}. */
    public NrReceiver(int llrBits, LdpcRule rule) {
        this.rule = rule;
        this.llrBits = new MinSumLevels(llrBits).llrBits();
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
            int process, boolean fresh, NrTransmission sent, int[] llrs, Stopping stopping) {
        return processes.receive(process, fresh, reception(sent, stopping), sent.length(), llrs);
    }

    /** A transmission for a {@link TransportReceiver} of your own, such as one whose records are kept outside. */
    public TransportReceiver.Transmission reception(NrTransmission sent, Stopping stopping) {
        return new NrReception(sent, decoderOf(sent.blocks().code()), stopping, llrBits);
    }

    /** The decoder of one code block. */
    public LayeredDecoder decoderOf(LdpcCode code) {
        decoders.keySet().retainAll(Set.of(code));
        return decoders.computeIfAbsent(code, key -> new LayeredDecoder(key, llrBits, rule));
    }

    /** What is kept between transmissions. */
    public static SoftLayout layoutOf(CodeBlocks blocks, int ncb) {
        return new SoftLayout(Collections.nCopies(blocks.count(), new SoftLayout.Block(blocks.blockBits(), ncb)));
    }
}
