package io.harqgen.sim.link;

import io.harqgen.fast.Decision;
import io.harqgen.model.bits.Crc;
import io.harqgen.model.bits.Scrambler;
import io.harqgen.model.hsdpa.Segmentation;
import io.harqgen.model.turbo.TurboCode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Supplier;

/** The code blocks of HS-DSCH, through a turbo decoder and the descrambler. */
record HsdschSoftwareDecoder(int bits, boolean checksCrc, CodeQueues queues) implements SoftwareDecoder {
    @Override
    public Supplier<Decoded> decode(int[] sums, boolean fresh) {
        Segmentation cut = Segmentation.of(bits);
        int each = cut.codedBits() / cut.blocks();
        var started = new ArrayList<Supplier<Decision>>();
        for (int block = 0; block < cut.blocks(); block++) {
            int[] llrs = Arrays.copyOfRange(sums, block * each, (block + 1) * each);
            for (int filler = 0; block == 0 && filler < cut.filler(); filler++) {
                llrs[3 * filler] = CodeQueues.SURE;
            }
            started.add(queues.turbo(cut.k(), TurboCode::umts, Optional.empty()).submit(llrs));
        }
        return () -> {
            int[] filled = Words.joined(
                    started.stream().map(decision -> decision.get().bits()).toList());
            int[] withCrc = Scrambler.HSDSCH.apply(Arrays.copyOfRange(filled, cut.filler(), filled.length));
            return new Decoded(
                    Arrays.copyOf(withCrc, bits),
                    checksCrc ? Optional.of(Crc.UMTS24.holds(withCrc)) : Optional.empty());
        };
    }
}
