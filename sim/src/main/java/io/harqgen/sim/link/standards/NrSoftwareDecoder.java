package io.harqgen.sim.link.standards;

import io.harqgen.fast.Decision;
import io.harqgen.fast.DecoderQueue;
import io.harqgen.model.circular.BaseGraph;
import io.harqgen.model.harq.TransportReceiver;
import io.harqgen.model.nr.CodeBlocks;
import io.harqgen.model.nr.LdpcCode;
import io.harqgen.model.nr.LdpcRule;
import io.harqgen.sim.link.receiver.CodeBlockDecoder;
import io.harqgen.sim.link.receiver.CodeQueues;
import java.util.Arrays;
import java.util.function.Supplier;

/** 5G NR's code blocks, through an LDPC decoder. */
public final class NrSoftwareDecoder extends CodeBlockDecoder {
    private final CodeBlocks blocks;
    private final LdpcCode code;
    private final DecoderQueue queue;

    public NrSoftwareDecoder(CodeBlocks blocks, LdpcRule rule, CodeQueues queues) {
        super(blocks.count(), blocks.crc());
        this.blocks = blocks;
        code = blocks.code();
        queue = queues.ldpc(code, rule);
    }

    @Override
    protected Supplier<TransportReceiver.Decision> decode(int[] sums, int block) {
        int[] llrs = Arrays.copyOfRange(sums, block * code.codedBits(), (block + 1) * code.codedBits());
        int fillerStart = blocks.blockBits() - BaseGraph.PUNCTURED_COLUMNS * code.zc();
        Arrays.fill(llrs, fillerStart, fillerStart + blocks.fillers(), CodeQueues.SURE);
        Supplier<Decision> started = queue.submit(llrs);
        return () -> {
            Decision decision = started.get();
            return new TransportReceiver.Decision(Arrays.copyOf(decision.bits(), blocks.blockBits()), decision.tie());
        };
    }
}
