package io.harqgen.sim.link.receiver;

import io.harqgen.hdlgen.core.Model;
import io.harqgen.hdlgen.core.Variant;
import io.harqgen.model.frame.Frame;
import io.harqgen.model.harq.ScaledSums;
import io.harqgen.model.harq.SoftBuffers;
import io.harqgen.model.harq.Sources;
import io.harqgen.model.turbo.TurboCode;
import io.harqgen.sim.link.OpenCores;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;

/** The sums of the LLRs that have arrived for a block. For one thread. */
public interface SumBuffer {
    /** The largest sum in 8 bits, which the receiver cores have by default. */
    int CORES_LIMIT = 127;

    /** All the sums after a transmission; they hold until the next. */
    int[] combine(int[] llrs, ReceiverSettings reception);

    /** A receiver core whose outputs, one after another, are its sums. */
    static SumBuffer inCore(Variant receiver, OpenCores cores) {
        Model core = cores.open(receiver);
        return (llrs, reception) -> {
            Frame buffer = core.apply(reception.frame(llrs));
            return receiver.format().outputs().stream()
                    .flatMapToInt(field -> Arrays.stream(buffer.get(field)))
                    .toArray();
        };
    }

    /**
     * What the receivers of the shared channels do.
     *
     * @param decodable what the decoder gets of a code block's sums and their scale
     */
    static SumBuffer halving(int size, List<ScaledSums> blocks, Optional<BiFunction<int[], Integer, int[]>> decodable) {
        int[] sums = new int[size];
        int[] scales = new int[blocks.size()];
        int[] given = decodable.isPresent() ? new int[size] : sums;
        return (llrs, reception) -> {
            if (reception.fresh()) {
                Arrays.fill(sums, 0);
                Arrays.fill(scales, 0);
            }
            for (int k = 0; k < scales.length; k++) {
                ScaledSums block = blocks.get(k);
                scales[k] = block.add(sums, scales[k], reception.sources(), llrs);
                if (decodable.isPresent()) {
                    int[] own = Arrays.copyOfRange(sums, block.firstSum(), block.firstSum() + block.sumCount());
                    System.arraycopy(decodable.get().apply(own, scales[k]), 0, given, block.firstSum(), own.length);
                }
            }
            return given;
        };
    }

    /** What the other receivers do: each addition saturates. */
    static SumBuffer fixed(int size) {
        int[] sums = new int[size];
        return (llrs, reception) -> {
            if (reception.fresh()) {
                Arrays.fill(sums, 0);
            }
            Sources sources = reception.sources();
            for (int k = 0; k < llrs.length; k++) {
                int position = sources.position(k);
                int sum = sums[position] + sources.sign(k) * llrs[k];
                // Few sums saturate, and a branch that is seldom taken is quicker than max and min.
                sums[position] = Math.abs(sum) > CORES_LIMIT ? Integer.signum(sum) * CORES_LIMIT : sum;
            }
            return sums;
        };
    }

    /** Nothing saturates. For a turbo decoder the sums are then scaled to fill its 12 bits. */
    static SumBuffer floating(int size, CodeFamily family) {
        double[] sums = new double[size];
        return (llrs, reception) -> {
            if (reception.fresh()) {
                Arrays.fill(sums, 0);
            }
            Sources sources = reception.sources();
            for (int k = 0; k < llrs.length; k++) {
                sums[sources.position(k)] += sources.sign(k) * (double) llrs[k];
            }
            double scale = family == CodeFamily.LDPC
                    ? 1
                    : TurboCode.LARGEST_LLR
                            / Arrays.stream(sums).map(Math::abs).max().orElseThrow();
            return Arrays.stream(sums)
                    .mapToInt(sum -> SoftBuffers.clamp(Math.round(scale * sum), Integer.SIZE))
                    .toArray();
        };
    }
}
