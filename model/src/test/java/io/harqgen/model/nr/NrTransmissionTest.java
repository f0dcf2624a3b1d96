package io.harqgen.model.nr;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.harqgen.model.InputException;
import io.harqgen.model.bits.GoldSequence;
import io.harqgen.model.circular.BaseGraph;
import io.harqgen.model.frame.Field;
import io.harqgen.model.qam.Modulation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NrTransmissionTest {
    private static final Field BITS = Field.bits("bits");

    @ParameterizedTest
    @CsvSource({
        "TWO, 24, 1, 7, 30",
        "TWO, 176, 1, 32, 128",
        "TWO, 184, 1, 26, 60",
        "TWO, 552, 1, 64, 72",
        "TWO, 3824, 1, 384, 0",
        "TWO, 3848, 2, 208, 120",
        "ONE, 8424, 1, 384, 0",
        "ONE, 8456, 2, 208, 312",
        "ONE, 100392, 12, 384, 56",
    })
    void segmentationGivesTheWorkedSizes(BaseGraph graph, int a, int count, int zc, int fillers) {
        var blocks = new CodeBlocks(graph, a);
        assertThat(blocks.count()).isEqualTo(count);
        assertThat(blocks.code().zc()).isEqualTo(zc);
        assertThat(blocks.fillers()).isEqualTo(fillers);
    }

    @Test
    void theShortBlocksComeFirst() {
        var sent = new NrTransmission(new CodeBlocks(BaseGraph.ONE, 9992), Modulation.QAM16, 1, 20_004, 0, 0);
        assertThat(sent.rateMatching(0).length()).isEqualTo(10_000);
        assertThat(sent.rateMatching(1).length()).isEqualTo(10_004);
    }

    @Test
    void theGoldSequenceStartsAsWorked() {
        assertThat(GoldSequence.of(12_345, 32)).isEqualTo(BITS.parse("01100110011000111111010011010000"));
    }

    @Test
    void theWholeChainGivesTheWorkedExample() {
        var sent = new NrTransmission(new CodeBlocks(BaseGraph.TWO, 24), Modulation.QPSK, 1, 96, 0, 0);
        assertThat(GoldSequence.scramble(sent.apply(BITS.parse("0xC0FFEE")), 32_769))
                .isEqualTo(BITS.parse("0xE817DD96BEE352852A2CC363"));
    }

    @Test
    void aSizeThatMakesUnequalBlocksIsRefusedWithOneThatDoesNot() {
        assertThatThrownBy(() -> new CodeBlocks(BaseGraph.ONE, 8448))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("8448 bits", "or 8440");
    }
}
