package io.harqgen.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What users are shown of their LLRs' scale. */
class LlrScaleTest {
    private static String warnings(String core, String settings, int level, int count, int transmissions) {
        String llrs = " llr=" + String.join(",", Collections.nCopies(count, Integer.toString(level))) + "\n";
        Cli run = Cli.withInput(
                settings + llrs + (settings + " new=0" + llrs).repeat(transmissions - 1), "run " + core + " --in -");
        assertThat(run.results()).hasLineCount(transmissions);
        return run.err();
    }

    @ParameterizedTest
    @CsvSource({
        "ctc-rx, n=24, 144",
        "hsdsch-rx, coded=612 codes=1 nir=9600 xrv=0, 960",
        "nr-rate-dematcher, bg=2 zc=4, 200"
    })
    void runWarnsWhenManySumsOrLlrsAreAtTheLimit(String core, String settings, int count) {
        assertThat(warnings(core, settings, 10, count, 2)).isEmpty();
        assertThat(warnings(core, settings, 31, count, 1))
                .contains("in 1 of 1 frames over half of the LLRs")
                .doesNotContain("sums");
        assertThat(warnings(core, settings, 20, count, 8))
                .contains("of 8 frames over a third of the sums")
                .doesNotContain("half");
    }

    @Test
    void soItDoesForAStageOfAChain() {
        assertThat(warnings("ctc-rx+ctc-decoder", "n=24", 31, 144, 1)).contains("ctc-rx: in 1 of 1 frames");
    }

    private static int errors(String options) {
        return Cli.run("link " + options + " --bits 96 --length 9600 --ebn0 3.2 --frames 60 --json")
                .json()
                .at("/points/0/frame_errors")
                .asInt(-1);
    }

    /** Thirty copies of each bit, at a gain far above that which follows the noise. */
    @Test
    void aFixedGainCostsTheReceiverThatClampsButNotTheOneThatHalves() {
        assertThat(errors("ctc --decoder hardware")).isBetween(0, 3);
        assertThat(errors("ctc --decoder hardware --llr-gain 16")).isGreaterThan(9);
        assertThat(errors("lte --decoder hardware --llr-gain 8")).isBetween(0, errors("lte --float --llr-gain 8") + 3);
    }

    @Test
    void aGainThatTheDemapperLacksIsRefused() {
        Cli.run("link lte --esn0 1 --llr-gain 0.3").assertRefused("in steps of 0.5");
        Cli.run("link ctc --esn0 1 --mod 16qam --scheme pilot --llr-gain 8").assertRefused("leave out --llr-gain");
    }
}
