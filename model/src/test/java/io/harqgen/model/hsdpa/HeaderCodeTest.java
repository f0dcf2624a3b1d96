package io.harqgen.model.hsdpa;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.harqgen.model.convolutional.ViterbiDecoder;
import io.harqgen.model.frame.Field;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HeaderCodeTest {
    private static final int FREE_DISTANCE = 12;

    /** Few enough bits to try every code word. */
    private static final int SHORT = 10;

    private static final List<int[]> CODE_WORDS = IntStream.range(0, 1 << SHORT)
            .mapToObj(word -> ConvolutionalCode.CODE.encode(bitsOf(word)))
            .toList();

    private final Random random = new Random(1);

    @Test
    void theWorkedExampleComesOut() {
        int[] header = {1, 0, 1, 1};
        assertThat(text(HeaderCode.CRC.append(header))).isEqualTo("1011" + "1101011010001101");
        assertThat(text(new HeaderCode(4, 40).encode(header))).isEqualTo("1011111001001111011011010110111110111000");
    }

    @Test
    void theLightestCodeWordHasTheFreeDistance() {
        assertThat(CODE_WORDS.stream()
                        .skip(1)
                        .mapToInt(word -> IntStream.of(word).sum())
                        .min())
                .hasValue(FREE_DISTANCE);
    }

    @Test
    void viterbiFindsWhatASearchOfAllWordsFindsAndKnowsATie() {
        int ties = 0;
        int wrong = 0;
        for (int trial = 0; trial < 300; trial++) {
            int sent = random.nextInt(CODE_WORDS.size());
            double[] llrs = IntStream.of(CODE_WORDS.get(sent))
                    .mapToDouble(bit -> Math.rint(2 - 4 * bit + 3 * random.nextGaussian()))
                    .toArray();
            double[] costs = CODE_WORDS.stream()
                    .mapToDouble(word -> IntStream.range(0, word.length)
                            .mapToDouble(k -> word[k] * llrs[k])
                            .sum())
                    .toArray();
            double least = Arrays.stream(costs).min().orElseThrow();
            int[] best = IntStream.range(0, costs.length)
                    .filter(word -> costs[word] == least)
                    .toArray();
            ViterbiDecoder.Survivor found = new ViterbiDecoder(ConvolutionalCode.TERMINATED).decode(llrs);
            assertThat(found.tied()).isEqualTo(best.length > 1);
            assertThat(Arrays.stream(best).mapToObj(word -> text(bitsOf(word)))).contains(text(found.bits()));
            ties += best.length > 1 ? 1 : 0;
            wrong += best[0] != sent ? 1 : 0;
        }
        assertThat(ties).isPositive();
        assertThat(wrong).isGreaterThan(ties);
    }

    /** With X bits sent, up to 5 errors or 11 erasures; with each bit sent twice, the distance doubles. */
    @ParameterizedTest
    @CsvSource({"64, 5, 0", "64, 0, 11", "64, 3, 5", "128, 11, 1"})
    void damageBelowTheDistanceIsMended(int length, int errors, int erasures) {
        var code = new HeaderCode(8, length);
        for (int trial = 0; trial < 100; trial++) {
            int[] header = random.ints(code.bits(), 0, 2).toArray();
            double[] llrs = clean(code.encode(header));
            int[] places =
                    random.ints(0, length).distinct().limit(errors + erasures).toArray();
            for (int k = 0; k < places.length; k++) {
                llrs[places[k]] *= k < errors ? -1 : 0;
            }
            assertThat(code.decode(llrs).orElseThrow()).isEqualTo(header);
        }
    }

    @ParameterizedTest
    @CsvSource({"1, 40", "4, 40", "8, 64", "8, 301", "100, 200"})
    void aHeaderOfZerosIsGoodButSilenceAndNoiseAreNot(int bits, int length) {
        var code = new HeaderCode(bits, length);
        assertThat(code.decode(clean(code.encode(new int[bits]))).orElseThrow()).isEqualTo(new int[bits]);
        double[] silence = new double[length];
        assertThat(code.decode(silence)).isEmpty();
        Arrays.fill(silence, 0, bits + HeaderCode.CRC.width() - 1, 1);
        assertThat(code.decode(silence)).as("fewer LLRs than bits to find").isEmpty();
        for (int trial = 0; trial < 50; trial++) {
            assertThat(code.decode(random.doubles(length, -1, 1).toArray())).isEmpty();
        }
    }

    @Test
    void wrongInputIsRefused() {
        var code = new HeaderCode(4, 2);
        assertThatThrownBy(() -> code.encode(new int[5])).hasMessageContaining("5 header bits; give 4");
        assertThatThrownBy(() -> code.decode(new double[3])).hasMessageContaining("3 LLRs; give 2");
        assertThatThrownBy(() -> code.decode(new double[] {1, Double.NaN})).hasMessageContaining("finite");
    }

    private static int[] bitsOf(int word) {
        return IntStream.range(0, SHORT).map(k -> (word >> k) & 1).toArray();
    }

    private static double[] clean(int[] bits) {
        return IntStream.of(bits).mapToDouble(bit -> 1 - 2 * bit).toArray();
    }

    private static String text(int[] bits) {
        return Field.bits("bits").format(bits);
    }
}
