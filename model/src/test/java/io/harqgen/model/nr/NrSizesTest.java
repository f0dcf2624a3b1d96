package io.harqgen.model.nr;

import static org.assertj.core.api.Assertions.assertThat;

import io.harqgen.model.OutsideVectors;
import io.harqgen.model.circular.BaseGraph;
import io.harqgen.model.qam.Modulation;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** From an MCS and an allocation to settings, in the model and by {@code nr-settings}. */
class NrSizesTest {
    private static List<Map<String, String>> rowsWith(String key) throws IOException {
        List<Map<String, String>> rows = OutsideVectors.records("nr-mcs-tbs.txt").stream()
                .filter(row -> row.containsKey(key))
                .toList();
        assertThat(rows).isNotEmpty();
        return rows;
    }

    private static Mcs mcs(Map<String, String> row) {
        return new Mcs(
                Arrays.stream(Modulation.values())
                        .filter(mod -> mod.toString().equals(row.get("mod")))
                        .findFirst()
                        .orElseThrow(),
                Integer.parseInt(row.get("rate-2048")));
    }

    @Test
    void theTablesAreTheOutsideOnes() throws IOException {
        assertThat(Mcs.SMALL_SIZES.stream().mapToInt(size -> size).toArray())
                .isEqualTo(OutsideVectors.numbers(rowsWith("sizes").get(0).get("sizes")));
        var rows = new ArrayList<>(rowsWith("table"));
        rows.addAll(OutsideVectors.records("nr-mcs-more.txt"));
        for (Map<String, String> row : rows) {
            assertThat(new McsTable(McsTable.NAMES.indexOf(row.get("table")) + 1).get(Integer.parseInt(row.get("mcs"))))
                    .isEqualTo(mcs(row));
        }
        assertThat(rows)
                .hasSize(IntStream.rangeClosed(1, McsTable.NAMES.size())
                        .map(table -> new McsTable(table).schemes().size())
                        .sum());
    }

    @Test
    void theSizesAreTheOutsideOnes() throws IOException {
        for (Map<String, String> row : rowsWith("tbs")) {
            assertThat(mcs(row).transportBits(Integer.parseInt(row.get("n-re")), Integer.parseInt(row.get("layers"))))
                    .as("%s", row)
                    .hasToString(row.get("tbs"));
        }
    }

    @Test
    void theLargestAllocationOf1024QamIsTheLargestBlock() {
        assertThat(new McsTable(4).get(26).blocks(new Allocation(275, 156, 4)).a())
                .isEqualTo(CodeBlocks.LARGEST_A_OF_1024QAM);
    }

    /** At rate 1/2 in QPSK, a symbol carries one bit. 4184 - 24 is 32.5 steps of 128, and 4183 just less. */
    @Test
    void halvesAreRoundedUpAndFractionsKept() {
        var half = new Mcs(Modulation.QPSK, Mcs.RATE_UNIT / 2);
        assertThat(half.transportBits(4184, 1)).isEqualTo(4224);
        assertThat(half.transportBits(4183, 1)).isEqualTo(4096);
        var quarter = new Mcs(Modulation.QPSK, Mcs.RATE_UNIT / 4);
        assertThat(quarter.transportBits(2 * 3824, 1)).isEqualTo(3824);
        assertThat(quarter.transportBits(2 * 3824 + 1, 1)).isEqualTo(3848);
    }

    @ParameterizedTest
    @CsvSource({"292, 95, 2", "296, 95, 1", "3824, 67, 2", "3824, 68, 1", "3840, 67, 1", "9000, 25, 2", "9000, 26, 1"})
    void theGraphFollowsSizeAndRate(int a, int percent, String graph) {
        assertThat(Mcs.graph(a, percent, 100)).hasToString(graph);
    }

    @Test
    void everyAllocationGivesEqualCodeBlocksOfWholeBytes() {
        var random = new Random(1);
        for (int draw = 0; draw < 20_000; draw++) {
            List<Mcs> schemes = new McsTable(random.nextInt(1, McsTable.NAMES.size() + 1)).schemes();
            CodeBlocks blocks = schemes.get(random.nextInt(schemes.size()))
                    .blocks(new Allocation(random.nextInt(1, 276), random.nextInt(1, 169), random.nextInt(1, 5)));
            assertThat(blocks.pieceBits() % Byte.SIZE).isZero();
        }
    }

    @Test
    void theLimitedBufferSpansTheKnownSizes() {
        assertThat(new BufferLimit(Modulation.QAM64, 1, 1).largestBlock()).isEqualTo(27_656);
        assertThat(new BufferLimit(Modulation.QAM64, 1, 32).largestBlock()).isEqualTo(27_656);
        assertThat(new BufferLimit(Modulation.QAM64, 1, 33))
                .extracting(BufferLimit::largestBlock)
                .isEqualTo(57_376);
        assertThat(new BufferLimit(Modulation.QAM256, 4, 275).largestBlock()).isEqualTo(CodeBlocks.LARGEST_A);
    }

    /** One implementation rounds up, and takes C from TBS_LBRM. Only a transmission that wraps round shows that. */
    @Test
    void nrefIsRoundedDownAndDividesByTheCodeBlocksThatAreSent() {
        var limit = new BufferLimit(Modulation.QAM64, 1, 32);
        var sent = new CodeBlocks(BaseGraph.ONE, 18_960);
        assertThat(sent.count()).isEqualTo(3);
        assertThat(limit.nref(sent)).isEqualTo(3 * 27_656 / 6);
        assertThat(limit.nref(new CodeBlocks(BaseGraph.TWO, 15_376))).isEqualTo(8296);

        int[] block = new Random(1).ints(sent.a(), 0, 2).toArray();
        int ofLargestBlock = limit.nref(new CodeBlocks(BaseGraph.ONE, 27_656));
        assertThat(highRate(sent, 0, ofLargestBlock).apply(block))
                .isEqualTo(highRate(sent, 0, limit.nref(sent)).apply(block));
        assertThat(highRate(sent, 2, ofLargestBlock).apply(block))
                .isNotEqualTo(highRate(sent, 2, limit.nref(sent)).apply(block));
    }

    private static NrTransmission highRate(CodeBlocks blocks, int rv, int nref) {
        return new NrTransmission(blocks, Modulation.QAM64, 1, 21_600, rv, nref);
    }
}
