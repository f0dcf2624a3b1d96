package io.harqgen.model.hop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.harqgen.model.InputException;
import java.util.List;
import org.junit.jupiter.api.Test;

class HopPermutationTest {
    private final HopPermutation hop = new HopPermutation(List.of(17, 20));

    @Test
    void givesTheWorkedExamples() {
        assertThat(hop.permutation(8, 1).sources()).containsExactly(1, 3, 2, 4, 5, 6, 7, 0);
        assertThat(hop.permutation(12, 703_710).sources()).containsExactly(9, 8, 7, 4, 1, 6, 3, 0, 11, 2, 10, 5);
    }

    @Test
    void seedZeroDrawsOnlyZerosAndSoRotates() {
        assertThat(hop.permutation(5, 0).sources()).containsExactly(1, 2, 3, 4, 0);
        assertThat(hop.permutation(1, 0).sources()).containsExactly(0);
    }

    @Test
    void refusesASeedWiderThanTheRegister() {
        assertThatThrownBy(() -> hop.permutation(8, 1 << 20)).isInstanceOf(InputException.class);
    }
}
