package io.harqgen.sim.link.standards;

import io.harqgen.fast.Decision;
import io.harqgen.model.bits.Crc;
import io.harqgen.model.hsdpa.Segmentation;
import io.harqgen.model.turbo.TurboCode;
import io.harqgen.sim.link.receiver.CodeQueues;
import io.harqgen.sim.link.receiver.Decoded;
import io.harqgen.sim.link.receiver.SoftwareDecoder;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** The code blocks of HS-DSCH, through a turbo decoder and the descrambler. */
record HsdschSoftwareDecoder(int bits, boolean checksCrc, CodeQueues queues) implements SoftwareDecoder {
    @Override
    public Supplier<Decoded> decode(int[] sums, boolean fresh) {
        Segmentation cut = Segmentation.of(bits);
        List<Supplier<Decision>> started = IntStream.range(0, cut.blocks())
                .mapToObj(block -> queues.turbo(cut.k(), TurboCode::umts, Optional.empty())
                        .submit(cut.llrsOf(block, sums, CodeQueues.SURE)))
                .toList();
        return () -> {
            int[] withCrc = cut.joined(
                    started.stream().map(decision -> decision.get().bits()).toList());
            return new Decoded(
                    Arrays.copyOf(withCrc, bits),
                    checksCrc ? Optional.of(Crc.UMTS24.holds(withCrc)) : Optional.empty());
        };
    }
}
