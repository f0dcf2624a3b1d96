package io.harqgen.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NrSettingsTest {
    private static final String PAGING = "nr-settings --mcs 2 --rb 8 --symbols 12 --dmrs 36";

    @Test
    void anRntiMayBeHex() {
        assertThat(Cli.run(PAGING + " --rnti 0xffff --n-id 500").results()).contains("c-init=2147451380");
        Cli.run(PAGING + " --rnti 0x10000").assertRefused("--rnti");
        Cli.run(PAGING + " --rnti 0xffffffffff").assertRefused("too large");
    }

    /** The two scaled sizes are those that srsRAN gives. */
    @ParameterizedTest
    @CsvSource({"1, 320", "0.5, 160", "0.25, 80"})
    void scalingShrinksTheBlockButNotTheAllocation(String scaling, int a) {
        assertThat(Cli.run(PAGING + " --tb-scaling " + scaling).results())
                .startsWith("a=" + a + " ")
                .contains("length=1728");
    }

    @ParameterizedTest
    @CsvSource({
        "--mcs-table tp1 --mcs 0, a=368 bg=2 mod=pi2bpsk layers=1 length=1560",
        "--mcs-table tp1 --mcs 0 --pi2bpsk 0, a=368 bg=2 mod=qpsk layers=1 length=3120",
        "--mcs-table 4 --mcs 26, a=14344 bg=1 mod=1024qam layers=1 length=15600"
    })
    void theFurtherTablesNameTheirModulations(String options, String settings) {
        assertThat(Cli.run("nr-settings --clocks " + options).results())
                .startsWith(settings)
                .containsPattern("\n# worst-clocks=\\d+");
    }

    @Test
    void otherScalingsAreRefused() {
        Cli.run(PAGING + " --tb-scaling 0.3").assertRefused("0.5, 0.25");
        Cli.run("nr-settings --bits 80 --tb-scaling 0.5").assertRefused("needs --mcs");
    }

    @ParameterizedTest
    @CsvSource({
        "--bits 3000 --length 3600, true",
        "--bits 3000 --length 3600 --bg 2, false",
        "--bits 288 --length 300, false"
    })
    void aGraphThatFollowsFromTheLengthGetsAWarning(String options, boolean warns) {
        Cli run = Cli.run("nr-settings " + options);
        assertThat(run.results()).startsWith("a=");
        assertThat(run.err().contains("a retransmission keeps the base graph")).isEqualTo(warns);
    }

    @Test
    void theHelpSpeaksOfNoOtherCommand() {
        assertThat(Cli.run("nr-settings --help").results())
                .contains("--tb-scaling")
                .doesNotContain("lte", "ctc", "--crc", "nr:");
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
            --mcs 1 --mcs-table 5                      | use one of 1, 2, 3, 4, tp1, tp2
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
