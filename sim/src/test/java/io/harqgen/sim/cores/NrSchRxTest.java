package io.harqgen.sim.cores;

import static org.assertj.core.api.Assertions.assertThat;

import io.harqgen.model.circular.BaseGraph;
import io.harqgen.model.nr.CodeBlocks;
import io.harqgen.model.nr.NrTransmission;
import io.harqgen.model.qam.Modulation;
import java.util.function.IntUnaryOperator;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class NrSchRxTest extends SharedChannelRxContract {
    @Override
    int releasedPacketHash() {
        return 756160990;
    }

    @Override
    String core() {
        return "nr-sch-rx";
    }

    @Override
    String settings(int a) {
        return "bg=" + graph(a);
    }

    @Override
    String limit(int places) {
        return "nref=" + places;
    }

    /** Zc = 208. */
    @Override
    Transmission twoBlocks() {
        return random(3848, 0, 6000);
    }

    @Override
    int[] sent(int[] block, int rv, int length) {
        return new NrTransmission(new CodeBlocks(graph(block.length), block.length), Modulation.QPSK, 1, length, rv, 0)
                .apply(block);
    }

    /** A round of the buffer has 3,128 bits. Each is right in 7 rounds of 10 only, so every round must be added. */
    @ParameterizedTest
    @EnumSource
    void aVeryLowRateAddsEveryRoundOfTheBuffer(Engine engine) {
        Transmission sent = random(SMALL, 0, 10 * 3128);
        // The interleaver sends bit i of the first half as bit 2 i, and of the second half as bit 2 i + 1.
        IntUnaryOperator round = bit -> (bit / 2 + bit % 2 * 5 * 3128) / 3128;
        assertThat(received(
                        engine,
                        sent.line("", bit -> round.applyAsInt(bit) % 5 == 0 || round.applyAsInt(bit) == 9 ? -5 : 5)))
                .containsExactly(sent.result(true));
    }

    /** Decoding it takes some 5 million clocks. */
    @Tag("long")
    @ParameterizedTest
    @EnumSource
    void theLargestTransportBlockIsReceived(Engine engine) {
        Transmission sent = random(CodeBlocks.LARGEST_A, 0, 1_400_000);
        assertThat(engine.results("nr-sch-rx max-a=1277992", sent.line("")).strip())
                .isEqualTo(sent.result(true));
    }

    private static BaseGraph graph(int a) {
        return a == CodeBlocks.LARGEST_A ? BaseGraph.ONE : BaseGraph.TWO;
    }
}
