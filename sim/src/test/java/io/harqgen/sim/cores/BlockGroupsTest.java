package io.harqgen.sim.cores;

import static org.assertj.core.api.Assertions.assertThat;

import io.harqgen.model.circular.BaseGraph;
import io.harqgen.model.circular.NrRateMatching;
import io.harqgen.model.frame.Field;
import io.harqgen.model.nr.BlockGroups;
import io.harqgen.model.nr.CodeBlocks;
import io.harqgen.model.nr.NrTransmission;
import io.harqgen.model.qam.Modulation;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Code block groups at both ends, against their definition: each block that is sent is rate matched as if alone. */
class BlockGroupsTest {
    /** Ten code blocks of 3,840 bits. */
    private static final CodeBlocks BLOCKS = new CodeBlocks(BaseGraph.TWO, 38_136);

    private static final int[] PAYLOAD = new Random(1).ints(BLOCKS.a(), 0, 2).toArray();
    private static final Field BITS = Field.bits("bits");
    private static final String RECEIVER = "nr-sch-rx cbg=1 status=full max-a=38136";

    @Test
    void theLongGroupsComeFirst() {
        var groups = new BlockGroups(4, 0b1010, true);
        assertThat(IntStream.range(0, 10).map(block -> groups.groupOf(block, 10)))
                .containsExactly(0, 0, 0, 1, 1, 1, 2, 2, 3, 3);
        assertThat(IntStream.range(0, 3).map(block -> groups.groupOf(block, 3))).containsExactly(0, 1, 2);
    }

    /** Five blocks share 11,252 symbols, so the last two get one more. */
    @Test
    void theBlocksThatAreSentShareAllOfTheLength() {
        List<int[]> pieces = BLOCKS.cut(PAYLOAD);
        int[] expected = IntStream.of(3, 4, 5, 8, 9)
                .flatMap(block -> Arrays.stream(new NrRateMatching(
                                BaseGraph.TWO, 384, 19_200, Modulation.QPSK, 2, block < 8 ? 4500 : 4502, 3072, 0)
                        .apply(BLOCKS.code().encode(pieces.get(block)))))
                .toArray();
        String frame = "bg=2 rv=2 groups=4 cbgti=10 length=22504 in=" + BITS.format(PAYLOAD);
        assertThat(Engine.RTL.results("nr-sch-tx cbg=1 bg=2 max-a=40000 mod=qpsk", frame))
                .isEqualTo("out=" + BITS.format(expected));
    }

    @Test
    void aFrameThatSendsNothingIsRefused() {
        Engine.assertRefused("nr-sch-tx cbg=1", "bg=2 cbgti=2 length=96 in=0xC0FFEE", "sends none of the 1 groups");
    }

    /** Group 1 first comes loud and wrong, so that only clearing it lets a faint copy through. */
    @Test
    void theReceiverTakesGroupsApartAndClearsThemIfTold() {
        String frames = String.join(
                "\n",
                line("new=1", 0b1101, 9),
                line("new=0", 0b0010, -31),
                line("new=0", 0b0010, 9),
                line("new=0 cbgfi=0", 0b0010, 9));
        assertThat(Engine.MODEL
                        .results(RECEIVER, frames)
                        .lines()
                        .map(result -> result.replaceAll(".* (ok=.).* (blocks=)", "$1 $2")))
                .containsExactly(
                        "ok=0 blocks=1110001111",
                        "ok=0 blocks=1110001111",
                        "ok=0 blocks=1110001111",
                        "ok=1 blocks=1111111111");
    }

    private static String line(String settings, int sent, int level) {
        var groups = new BlockGroups(4, sent, true);
        int length = 5000 * groups.sentBefore(10, 10);
        int[] bits = new NrTransmission(BLOCKS, Modulation.QPSK, 1, length, 0, 0, groups).apply(PAYLOAD);
        return Arrays.stream(bits)
                .mapToObj(bit -> Integer.toString((1 - 2 * bit) * level))
                .collect(Collectors.joining(
                        ",", "bg=2 a=38136 iterations=2 groups=4 cbgti=%d %s llr=".formatted(sent, settings), ""));
    }
}
