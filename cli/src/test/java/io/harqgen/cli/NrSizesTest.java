package io.harqgen.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.harqgen.cli.command.Subcommand;
import io.harqgen.model.circular.BaseGraph;
import io.harqgen.model.nr.Allocation;
import io.harqgen.model.nr.BufferLimit;
import io.harqgen.model.nr.CodeBlocks;
import io.harqgen.model.nr.Mcs;
import io.harqgen.model.nr.McsTable;
import io.harqgen.model.nr.NrTransmission;
import io.harqgen.model.qam.Modulation;
import java.io.IOException;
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
                Subcommand.choice("mod", row.get("mod"), List.of(Modulation.values())),
                Integer.parseInt(row.get("rate-2048")));
    }

    @Test
    void theTablesAreTheOutsideOnes() throws IOException {
        assertThat(Mcs.SMALL_SIZES.stream().mapToInt(size -> size).toArray())
                .isEqualTo(OutsideVectors.numbers(rowsWith("sizes").get(0).get("sizes")));
        List<Map<String, String>> rows = rowsWith("table");
        for (Map<String, String> row : rows) {
            assertThat(new McsTable(Integer.parseInt(row.get("table"))).get(Integer.parseInt(row.get("mcs"))))
                    .isEqualTo(mcs(row));
        }
        assertThat(rows)
                .hasSize(IntStream.rangeClosed(1, 3)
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
            List<Mcs> schemes = new McsTable(random.nextInt(1, 4)).schemes();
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

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --mcs 0 --rb 1 --symbols 2                        | a=24 bg=2 mod=qpsk layers=1 length=24 rv=0 nref=0 scramble=0
            --mcs 27 --mcs-table 2 --rb 273 --layers 4 --dmrs 0 --lbrm-rb 273 | a=1277992 bg=1 mod=256qam layers=4 length=1467648 rv=0 nref=12611 scramble=0
            --mcs 13 --rb 75 --data-symbols 132 --lbrm-rb 75 --length 39000 --rv 2 | a=18960 bg=1 mod=16qam layers=1 length=39000 rv=2 nref=46100 scramble=0
            --bits 24 --length 96 --rnti 65535 --codeword 1 --n-id 1023 | a=24 bg=2 mod=qpsk layers=1 length=96 rv=0 nref=0 scramble=1 c-init=2147468287
            --bits 1000 --length 1200                         | a=1000 bg=1 mod=qpsk layers=1 length=1200 rv=0 nref=0 scramble=0
            --bits 1000 --bg 1 --mod 256qam --layers 4 --nref 9 | a=1000 bg=1 mod=256qam layers=4 length=3008 rv=0 nref=9 scramble=0
            """)
    void theCommandPrintsSettings(String options, String settings) {
        assertThat(Cli.run("nr-settings " + options).results()).isEqualToIgnoringNewLines(settings);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --rv 1                                     | give --mcs and --rb
            --mcs 29                                   | reserved for retransmissions
            --mcs 28 --mcs-table 2                     | first transmission's, 0 to 27
            --mcs 32                                   | use 0 to 28
            --mcs 1 --mcs-table 4                      | --mcs-table 4 is out of range
            --mcs 1 --rb 276                           | --rb 276 is out of range
            --mcs 1 --mod qpsk                         | --mod does not go with --mcs
            --bits 24 --rb 3                           | --rb needs --mcs
            --mcs 1 --symbols 4 --data-symbols 36      | --symbols does not go with --data-symbols
            --mcs 1 --symbols 2 --dmrs 24              | --dmrs 24 is out of range
            --mcs 1 --lbrm-layers 2                    | --lbrm-layers needs --lbrm-rb
            --mcs 1 --rb 50 --lbrm-rb 49               | use 50 to 275
            --mcs 1 --layers 2 --lbrm-rb 49 --lbrm-layers 1 | use 2 to 4
            --mcs 1 --mcs-table 2 --lbrm-rb 49 --lbrm-mod 64qam | 256qam
            --mcs 1 --n-id 3                           | need --rnti
            --mcs 1 --rnti 65536                       | use 0 to 65535
            --mcs 10 --length 1002                     | use a multiple of 4
            --bits 10000                               | equal code blocks of whole bytes
            """, quoteCharacter = '"')
    void badOptionsAreRefused(String options, String message) {
        Cli.run("nr-settings " + options).assertRefused(message);
    }
}
