package io.harqgen.model.harq;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.harqgen.model.bits.GoldSequence;
import io.harqgen.model.circular.BaseGraph;
import io.harqgen.model.lte.LteCodeBlocks;
import io.harqgen.model.lte.LteReceiver;
import io.harqgen.model.lte.LteTransmission;
import io.harqgen.model.nr.CodeBlocks;
import io.harqgen.model.nr.NrReceiver;
import io.harqgen.model.nr.NrTransmission;
import io.harqgen.model.qam.Modulation;
import io.harqgen.model.turbo.Stopping;
import java.util.Arrays;
import java.util.Random;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;

/** The model jar alone takes a scrambled block from its bits to its ACK. */
class WholeReceiversTest {
    private static final int C_INIT = 0x1234;
    private static final int[] BLOCK = new Random(1).ints(1000, 0, 2).toArray();

    private static int[] llrs(int[] bits) {
        return GoldSequence.descramble(
                Arrays.stream(GoldSequence.scramble(bits, C_INIT))
                        .map(bit -> 12 - 24 * bit)
                        .toArray(),
                C_INIT);
    }

    /** Neither transmission has as many bits as the block. */
    private static void assertTwoTransmissionsDeliver(IntFunction<TransportReceiver.Result> receive) {
        assertThat(receive.apply(0).ok()).isFalse();
        TransportReceiver.Result second = receive.apply(2);
        assertThat(second.ok()).isTrue();
        assertThat(second.bits()).isEqualTo(BLOCK);
    }

    @Test
    void lte() {
        var receiver = new LteReceiver(8, 1);
        assertTwoTransmissionsDeliver(rv -> {
            var sent = new LteTransmission(new LteCodeBlocks(BLOCK.length), Modulation.QPSK, 1, 960, rv, 0);
            return receiver.receive(3, rv == 0, sent, llrs(sent.apply(BLOCK)), Stopping.USUAL);
        });
    }

    @Test
    void nr() {
        var receiver = new NrReceiver(6);
        assertTwoTransmissionsDeliver(
                rv -> receiver.receive(3, rv == 0, nr(rv), llrs(nr(rv).apply(BLOCK)), Stopping.USUAL));
    }

    @Test
    void llrsThatDoNotFitAreRefused() {
        var receiver = new NrReceiver(4);
        assertThatThrownBy(() -> receiver.receive(0, true, nr(0), new int[959], Stopping.USUAL))
                .hasMessageContaining("959 LLRs for 960 bits");
        assertThatThrownBy(() -> receiver.receive(0, true, nr(0), llrs(new int[960]), Stopping.USUAL))
                .hasMessageContaining("limit them to -8 to 7");
    }

    private static NrTransmission nr(int rv) {
        return new NrTransmission(new CodeBlocks(BaseGraph.TWO, BLOCK.length), Modulation.QPSK, 1, 960, rv, 0);
    }
}
