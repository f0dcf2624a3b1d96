package io.harqgen.model.conversion;

import io.harqgen.model.qam.Modulation;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Cuts 16QAM symbols into frames that each start with a pilot. */
public final class PilotFrames {
    private PilotFrames() {}

    /** The bits with the label 1111 before every {@code symbols} symbols, and a short last frame filled with 0000. */
    public static int[] of(int[] bits, int symbols) {
        int frames = (Modulation.QAM16.symbols(bits.length) + symbols - 1) / symbols;
        int dataBits = Conversion.SYMBOL_BITS * symbols;
        return IntStream.range(0, frames)
                .flatMap(frame -> IntStream.concat(
                        IntStream.of(1, 1, 1, 1),
                        Arrays.stream(Arrays.copyOfRange(bits, frame * dataBits, (frame + 1) * dataBits))))
                .toArray();
    }
}
