package io.harqgen.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.harqgen.cli.command.Engine;
import io.harqgen.model.circular.BaseGraph;
import io.harqgen.model.nr.CodeBlocks;
import io.harqgen.model.nr.NrTransmission;
import io.harqgen.model.qam.Modulation;
import java.io.IOException;
import java.nio.file.Files;
import java.util.function.IntUnaryOperator;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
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

    /** No first frame has a packet on s_axis_soft. */
    @Test
    void theExportedBenchReplaysAnExternalBuffer() throws IOException {
        String export = "export nr-sch-rx -p soft=external -p max-zc=6 -p lanes=2 --name rx ";
        Cli.run(export + "-o", folder).results();
        assertThat(Files.readString(folder.resolve("rx_tb.v"))).contains("s_axis_soft.beats[0]");
        Cli.run(export + "-p new=1 -o", folder).assertRefused("no frame has a beat on s_axis_soft");
    }

    /** Decoding it takes some 5 million clocks. */
    @Tag("long")
    @ParameterizedTest
    @EnumSource
    void theLargestTransportBlockIsReceived(Engine engine) {
        Transmission sent = random(CodeBlocks.LARGEST_A, 0, 1_400_000);
        assertThat(Cli.withInput(sent.line(""), "run nr-sch-rx -p max-a=1277992 --in - --engine", engine)
                        .results()
                        .strip())
                .isEqualTo(sent.result(true));
    }

    private static BaseGraph graph(int a) {
        return a == CodeBlocks.LARGEST_A ? BaseGraph.ONE : BaseGraph.TWO;
    }
}
