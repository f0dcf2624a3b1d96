package io.harqgen.sim.link;

import io.harqgen.model.turbo.TurboCode;
import java.util.Arrays;
import java.util.function.UnaryOperator;

/** From a soft buffer to its block, without the hardware's limits. For one thread. */
public interface SoftwareDecoder {
    /** The sums are in the scale of the {@link CodeFamily}; {@code fresh} is whether they hold a new block. */
    Decoded decode(double[] sums, boolean fresh);

    /** Around a turbo decoder that checks no CRC. */
    static SoftwareDecoder ofTurbo(LinkSetup setup, UnaryOperator<int[]> decoder) {
        return (sums, fresh) -> Decoded.unchecked(decoder.apply(turboLlrs(sums, setup.floatingPoint())));
    }

    /** A turbo decoder's input. Floating-point sums are scaled to fill its 12 bits. */
    static int[] turboLlrs(double[] sums, boolean floatingPoint) {
        double scale = floatingPoint
                ? TurboCode.LARGEST_LLR
                        / Arrays.stream(sums).map(Math::abs).max().orElseThrow()
                : 1;
        return Arrays.stream(sums)
                .mapToInt(sum -> (int) Math.round(scale * sum))
                .toArray();
    }
}
