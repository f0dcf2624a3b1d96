package io.harqgen.model.turbo;

import static org.assertj.core.api.Assertions.assertThat;

import io.harqgen.model.hsdpa.Segmentation;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@SuppressWarnings("deprecation")
class TransportDecoderTest {
    /** The first has fillers, and the second is two code blocks. Every seventh LLR is wrong. */
    @ParameterizedTest
    @ValueSource(ints = {7, 5093})
    void undoesTheEncoder(int size) {
        int[] block = new Random(size).ints(size, 0, 2).toArray();
        int[] llrs = Segmentation.encode(block);
        Arrays.setAll(llrs, k -> (1 - 2 * llrs[k]) * (k % 7 == 0 ? -8 : 20));
        assertThat(new TransportDecoder(size, Stopping.USUAL).decode(llrs)).isEqualTo(block);
    }
}
