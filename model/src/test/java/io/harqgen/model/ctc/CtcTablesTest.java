package io.harqgen.model.ctc;

import static org.assertj.core.api.Assertions.assertThat;

import io.harqgen.model.OutsideVectors;
import io.harqgen.model.bits.Scrambler;
import io.harqgen.model.frame.Field;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CtcTablesTest {
    @Test
    void permutationsMatchCml() throws IOException {
        for (List<String> row : OutsideVectors.rows("ctc-permutations.cml.txt")) {
            CtcSize size = CtcSize.of(Integer.parseInt(row.get(0)));
            if (row.get(1).equals("sub")) {
                assertThat(SubblockInterleaver.permutation(size).sources())
                        .isEqualTo(OutsideVectors.numbers(row.get(2)));
            } else {
                // The table lists the input position of each bit that enters encoder 2.
                int[] bits = Arrays.stream(CtcEncoder.interleaver(size).sources())
                        .flatMap(p -> IntStream.of(2 * p + p % 2, 2 * p + 1 - p % 2))
                        .toArray();
                assertThat(bits).isEqualTo(OutsideVectors.numbers(row.get(2)));
            }
        }
    }

    @Test
    void randomizerMatchesTheStandardsExample() throws IOException {
        List<String> row = OutsideVectors.rows("randomizer.802-16-example.txt").get(0);
        Field bits = Field.bits("bits");
        assertThat(bits.format(Scrambler.CTC.apply(bits.parse(row.get(1))))).isEqualTo(row.get(2));
    }
}
