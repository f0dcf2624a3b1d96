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
}
