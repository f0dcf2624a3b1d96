package io.harqgen.model.lte;

import static org.assertj.core.api.Assertions.assertThat;

import io.harqgen.model.OutsideVectors;
import io.harqgen.model.bits.Crc;
import io.harqgen.model.circular.LteRateMatching;
import io.harqgen.model.frame.Field;
import java.io.IOException;
import java.util.Arrays;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LteTablesTest {
    private static final Field BITS = Field.bits("bits");

    @Test
    void theInterleaversAreTheOutsideOnes() throws IOException {
        assertThat(QppInterleaver.ALL)
                .isEqualTo(OutsideVectors.records("lte-qpp.txt").stream()
                        .map(row -> new QppInterleaver(
                                Integer.parseInt(row.get("k")),
                                Integer.parseInt(row.get("f1")),
                                Integer.parseInt(row.get("f2"))))
                        .toList());
    }

    /** The second difference of f1 i + f2 i^2 is 2 f2, so sums alone give it, and nothing can overflow. */
    @Test
    void eachInterleaverFollowsItsPolynomial() {
        for (QppInterleaver size : QppInterleaver.ALL) {
            int[] sources = new int[size.k()];
            for (int step = 1; step < size.k(); step++) {
                sources[step] = (sources[step - 1] + size.f1() + size.f2() * (2 * step - 1)) % size.k();
            }
            assertThat(QppInterleaver.of(size.k())
                            .permutation()
                            .apply(IntStream.range(0, size.k()).toArray()))
                    .isEqualTo(sources);
        }
    }

    /** With no length, a case gives all of d0, then of d1, then of d2. */
    @Test
    void singleCodeBlocksAreIntels() throws IOException {
        for (Map<String, String> row : OutsideVectors.records(OutsideVectors.path("lte-nr/lte-block-tx.dpdk.txt"))) {
            int[] bits = BITS.parse(row.get("in"));
            int[] word = LteTurboEncoder.encode(
                    switch (row.get("crc")) {
                        case "24a" -> Crc.CRC24A.append(bits);
                        case "24b" -> Crc.CRC24B.append(bits);
                        default -> bits;
                    });
            int[][] d = IntStream.range(0, LteTurboEncoder.STREAMS)
                    .mapToObj(index -> LteTurboEncoder.stream(word, index))
                    .toArray(int[][]::new);
            ToIntFunction<String> number = key -> Integer.parseInt(row.get(key));
            int[] sent = row.containsKey("length")
                    ? new LteRateMatching(
                                    number.applyAsInt("ncb"), number.applyAsInt("rv"), number.applyAsInt("length"), 0)
                            .apply(d[0], d[1], d[2])
                    : Arrays.stream(d).flatMapToInt(Arrays::stream).toArray();
            // Hex may end in up to three bits of padding.
            assertThat(BITS.parse(row.get("out"))).startsWith(sent).hasSizeLessThan(sent.length + 4);
        }
    }
}
