package io.harqgen.model.hsdpa;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.harqgen.model.hsdpa.RateMatching.Mode;
import io.harqgen.model.hsdpa.Signalling.Scheme;
import io.harqgen.model.qam.Modulation;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HarqTest {
    @Test
    void planGivesTheWorkedExample() {
        var plan = new HarqPlan(495, Modulation.QPSK, 1, 400, Signalling.THREE_GPP, 0);
        assertThat(IntStream.range(0, 3).mapToObj(plan::secondStage))
                .containsExactly(
                        new RateMatching(Mode.REPEAT, 145, 165, 231),
                        new RateMatching(Mode.REPEAT, 88, 234, 330),
                        new RateMatching(Mode.REPEAT, 104, 118, 164));
    }

    @ParameterizedTest
    @CsvSource({
        "495, 164, 0, below the 165 systematic bits",
        "495, 166, 0, use 165 or 167",
        "496, 400, 0, multiple of 3",
        "495, 400, 8, use 0 to 7"
    })
    void impossibleSettingsAreRefused(int coded, int nir, int xrv, String reason) {
        assertThatThrownBy(() -> new HarqPlan(coded, Modulation.QPSK, 1, nir, Signalling.THREE_GPP, xrv))
                .hasMessageContaining(reason);
    }

    @Test
    void selectBothDropsAndRepeats() {
        assertThat(new RateMatching(Mode.SELECT, 7, 2, 3).apply(new int[] {1, 2, 3, 4, 5}))
                .containsExactly(3, 3, 4, 5, 5);
        assertThatThrownBy(() -> new RateMatching(Mode.SELECT, 7, 0, 3)).hasMessageContaining("for ever");
    }

    @ParameterizedTest
    @CsvSource({
        "29, ABOVE_HALF",
        "30, ABOVE_THIRD",
        "39, ABOVE_THIRD",
        "40, ABOVE_FIFTH",
        "48, ABOVE_TENTH",
        "54, LIGHT_PUNCTURING",
        "60, LIGHT_PUNCTURING",
        "61, LIGHT_REPETITION",
        "80, LIGHT_REPETITION",
        "81, HEAVY_REPETITION"
    })
    void eachBoundFallsOnItsSide(int sent, Situation band) {
        assertThat(Situation.of(sent, 60)).isEqualTo(band);
    }

    @ParameterizedTest
    @CsvSource({
        "THREE_GPP, 4, 5, QPSK, ABOVE_HALF, 0, 2, 4, 0",
        "THREE_GPP, 4, 6, QAM16, ABOVE_HALF, 1, 0, 2, 3",
        "SPLIT, 4, 5, QAM16, ABOVE_HALF, 0, 1, 4, 0",
        "SPLIT, 1, 0, QAM16, ABOVE_HALF, 1, 0, 1, 0",
        "SPLIT, 1, 7, QAM16, ABOVE_HALF, 0, 6, 8, 0",
        "SPLIT, 4, 5, QAM16, LIGHT_REPETITION, 1, 5, 8, 0",
        "BY_RATE, 4, 3, QAM64, ABOVE_THIRD, 1, 0, 4, 1",
        "BY_RATE, 4, 3, QAM16, LIGHT_PUNCTURING, 1, 0, 1, 3",
        "BY_RATE, 4, 3, QPSK, LIGHT_PUNCTURING, 1, 3, 4, 0",
        "BY_RATE_IR, 4, 1, QAM16, ABOVE_HALF, 0, 0, 2, 0",
        "BY_RATE_IR, 4, 3, QAM64, ABOVE_HALF, 0, 1, 2, 0",
        "BY_RATE_IR, 4, 2, QAM16, ABOVE_THIRD, 1, 1, 2, 0",
        "BY_RATE_IR, 4, 3, QAM16, ABOVE_THIRD, 1, 0, 2, 1",
        "BY_RATE_IR, 4, 3, QAM16, ABOVE_FIFTH, 1, 1, 2, 1",
        "BY_RATE_IR, 4, 3, QPSK, ABOVE_THIRD, 0, 1, 2, 0",
        "BY_RATE_IR, 4, 3, QPSK, LIGHT_PUNCTURING, 0, 1, 2, 0",
        "BY_RATE_IR, 4, 3, QPSK, LIGHT_REPETITION, 1, 3, 4, 0"
    })
    void wordsDecodeAndAreFoundAgain(
            Scheme scheme, int selfDecodable, int word, Modulation mod, Situation band, int s, int r, int rMax, int b) {
        var signalling = new Signalling(scheme, selfDecodable);
        assertThat(signalling.decode(word, mod, band)).isEqualTo(new RedundancyVersion(s, r, rMax, b));
        assertThat(signalling.find(s, r, b, mod, band)).hasValue(word);
        assertThat(signalling.find(s, 9, b, mod, band)).isEmpty();
    }
}
