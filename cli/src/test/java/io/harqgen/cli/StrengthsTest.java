package io.harqgen.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The CTC schemes move bits between strong and weak positions, and choices that do not are warned of. */
class StrengthsTest {
    private static final String BLOCK = " length=144 in=0xACBCD2114DAE";
    private static final String SWAP = "link ctc --mod 16qam --bits 96 --esn0 1 --frames 5 --scheme swap";

    @TempDir
    private Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            describe ctc-harq-tx                                   | on 64qam the changes of swap and rearrange cancel from transmission 1 to 2
            describe ctc-harq-tx -p schedule=swap+mux              | use the pattern by-mod
            describe ctc-harq-tx -p schedule=c234                  | use the 3gpp labelling
            describe ctc-harq-tx -p schedule=pairs -p labelling=3gpp | use the wimax labelling
            describe ctc-harq-tx -p schedule=ir                    | every transmission leaves each bit's strength unchanged
            describe ctc-harq-tx -p schedule=/reverse:1,rearrange:reverse | the changes of reverse and rearrange cancel
            describe ctc-harq-tx -p schedule=/rearrange:reverse/rearrange:pairs | on 16qam the change of rearrange from transmission 2 to 3
            describe ctc-harq-tx -p schedule=/rearrange:own -p rearrangements=own:0,3,2,1 | the rearrangement own leaves
            describe ctc-tx -p pattern=2,1,0                       | on 16qam with the wimax labelling, the pattern 2,1,0
            describe ctc-harq-tx -p mod=16qam                      | strength unchanged; use the schedule ir+reverse
            describe ctc-harq-tx -p schedule=ends                  | refuses 16qam
            describe ctc-tx -p swap=ssssss                         | use the pattern by-mod
            describe ctc-tx -p pattern=by-mod -p labelling=3gpp    | use the pattern 2,3,0,1
            describe ctc-tx+qam-mapper -p rearrange=c2             | ctc-tx+qam-mapper: ctc-tx: on 16qam
            reliability --scheme swap --pattern 2,1,0              | use the pattern by-mod
            reliability --scheme swap+pairs                        | cancel
            link ctc --mod 16qam --esn0 9 --frames 1 --transmissions 2 --scheme c234 --labelling wimax | use the 3gpp labelling
            """)
    void aChoiceThatChangesNoStrengthIsWarnedOf(String command, String warning) {
        Cli run = Cli.run(command);
        assertThat(run.results()).doesNotContain("warning:");
        assertThat(run.err()).contains("harqgen: warning: ", warning);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "describe ctc-tx",
                "describe ctc-tx -p pattern=by-mod",
                "describe ctc-tx -p pattern=2,3,0,1 -p labelling=3gpp -p mod=16qam",
                "describe ctc-tx+bit-converter+qam-mapper -p labelling=ring -p mod=16qam",
                "describe ctc-harq-tx -p mod=qpsk",
                "describe ctc-harq-tx -p schedule=ir+reverse",
                "describe ctc-harq-tx -p schedule=ir+b123 -p labelling=3gpp",
                "describe ctc-harq-tx -p schedule=c423 -p labelling=3gpp -p mod=16qam",
                "describe ctc-harq-tx -p schedule=swap+mux -p pattern=by-mod",
                "reliability --scheme swap+mux",
                "reliability --scheme chase"
            })
    void aGoodChoiceIsNot(String command) {
        Cli run = Cli.run(command);
        assertThat(run.results()).isNotEmpty();
        assertThat(run.err()).isEmpty();
    }

    /** 64QAM's middle bits stay, and without the multiplex a 16QAM swap moves parity bits by two places. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --scheme swap+mux                 | 960
            --scheme swap                     | 480
            --scheme swap+mux --pattern 2,1,0 | 0
            --scheme swap+mux --mod 64qam     | 640
            --scheme c234 --labelling wimax   | 0
            """)
    void reliabilityCountsTheBitsWhoseStrengthChanges(String options, int changed) {
        JsonNode second =
                Cli.run("reliability --length 960 --json " + options).json().at("/changes/1");
        assertThat(second.get("sent_before").asInt()).isEqualTo(960);
        assertThat(second.get("changed").asInt()).isEqualTo(changed);
    }

    /** A QPSK bit's mean LLR is twice the sum of the transmissions' Es/N0. */
    @Test
    void eachTransmissionHasItsOwnEsN0() {
        JsonNode rows =
                Cli.run("reliability --mod qpsk --esn0 10,0,-10 --json").json().get("mean_llr");
        assertThat(rows.at("/1/bit0").asDouble()).isCloseTo(22, within(1e-9));
        assertThat(rows.at("/2/bit0").asDouble()).isCloseTo(22.2, within(1e-9));
    }

    @Test
    void byModIsThePublishedPatternOfEachModulation() {
        String settings = " swap=fsbfsb" + BLOCK;
        assertThat(sent("ctc-tx -p ratio=2:3 -p pattern=by-mod", "mod=16qam" + settings + "\nmod=64qam" + settings))
                .isEqualTo(sent("ctc-tx -p ratio=2:3 -p pattern=1,0", "mod=16qam" + settings)
                        + sent("ctc-tx -p ratio=2:3", "mod=64qam" + settings));
    }

    @Test
    void aNamedScheduleSuitsEachEventsModulation() {
        assertThat(sent("ctc-harq-tx -p schedule=swap+mux", "mod=16qam" + BLOCK + "\nevent=nack mod=64qam length=144"))
                .contains(
                        sent("ctc-tx", "mod=16qam swap=ssssss mux=2" + BLOCK).strip(),
                        sent("ctc-tx", "mod=64qam swap=ffffff mux=3" + BLOCK).strip());
    }

    @Test
    void theLabellingIsTheMappers() {
        assertThat(sent("ctc-tx -p output=iq -p labelling=3gpp", "mod=16qam" + BLOCK))
                .isEqualTo(sent("ctc-tx+qam-mapper", "mod=16qam" + BLOCK))
                .isNotEqualTo(sent("ctc-tx -p output=iq", "mod=16qam" + BLOCK));
    }

    /** At 3.2 dB a gain of 1.3 dB is past the waterfall, and one of 0.3 dB is before it. */
    @Test
    void theSwapGainsOn16QamOnlyWithItsOwnPattern() {
        String link = "link ctc --mod 16qam --length 960 --esn0 3.2 --transmissions 2 --frames 100 --scheme swap+mux";
        assertThat(Cli.run(link + " --json").json().at("/points/1/fer").asDouble())
                .isLessThan(0.06);
        assertThat(Cli.run(link + " --pattern 2,1,0 --json")
                        .json()
                        .at("/points/1/fer")
                        .asDouble())
                .isGreaterThan(0.25);
    }

    @Test
    void resultsOfAnotherPatternAreNeitherMergedNorResumed() throws IOException {
        Path old = folder.resolve("old");
        Cli.run(SWAP + " --pattern 2,1,0 -o", old).results();
        assertThat(Files.readString(old.resolve("results.json")))
                .as("as release 0.1.0 wrote it")
                .contains("\"swap\" : \"swap:ssssss/swap:ffffff\"");
        Cli.run(SWAP + " -o", folder.resolve("new")).results();
        Cli.run("link merge", old, folder.resolve("new")).assertRefused("is from another link");
        assertThat(Cli.run(SWAP + " -o", old).err()).contains("held results with other options");
        assertThat(Cli.run(SWAP + " --labelling 3gpp -o", old).err()).contains("held results with other options");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            describe ctc-harq-tx -p schedule=ir+revers        | did you mean 'reverse'?
            describe ctc-harq-tx -p schedule=reverse+pairs    | both set rearrange
            describe qam-mapper -p mod=8psk                   | iq-bits=8
            describe ctc-tx -p pattern=bymode                 | use by-mod, or positions
            describe ctc-tx -p labelling=ring -p output=iq    | pin mod
            link hsdsch --esn0 1 --pattern 1,0                | are for ctc
            link ctc --esn0 1 --pattern 6,5,4,3,2,1,0         | does not divide a sub-block's 240 bits
            reliability --esn0 1,2,3 --transmissions 2        | 3 values for 2 transmissions
            """)
    void badChoicesAreRefused(String command, String message) {
        Cli.run(command).assertRefused(message);
    }

    private static String sent(String variant, String frames) {
        return Cli.withInput(frames, "run " + variant + " --in -").results();
    }
}
