package io.harqgen.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.harqgen.model.ctc.CtcSize;
import io.harqgen.model.ctc.SubblockInterleaver;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

class CtcTablesTest {
    @Test
    void permutationsMatchCml() throws IOException {
        for (List<String> row : OutsideVectors.rows("ctc-permutations.cml.txt")) {
            CtcSize size = CtcSize.of(Integer.parseInt(row.get(0)));
            if (row.get(1).equals("sub")) {
                assertThat(SubblockInterleaver.permutation(size).sources())
                        .isEqualTo(OutsideVectors.numbers(row.get(2)));
            }
        }
    }
}
