package io.harqgen.model.polar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.harqgen.model.InputException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PolarCodeTest {
    @ParameterizedTest
    @CsvSource({
        "DOWNLINK, 47, 108, 128, PUNCTURING, 4597", "DOWNLINK, 48, 108, 128, SHORTENING, 3602",
                "DOWNLINK, 64, 144, 128, REPEATING, 5703",
        "DOWNLINK, 64, 145, 256, SHORTENING, 6789", "DOWNLINK, 64, 432, 512, PUNCTURING, 28745",
                "DOWNLINK, 56, 864, 512, REPEATING, 25377",
        "UPLINK, 18, 48, 64, PUNCTURING, 904", "UPLINK, 18, 208, 256, PUNCTURING, 4205"
    })
    void theSizeTheFitAndThePlacesAreTheKnownOnes(
            PolarLink link, int k, int e, int size, PolarCode.Fit fit, int sumOfPlaces) {
        var code = new PolarCode(link, k, e);
        assertThat(code.size()).isEqualTo(size);
        assertThat(code.fit()).isEqualTo(fit);
        assertThat(places(code, PolarCode.Place.DATA).sum()).isEqualTo(sumOfPlaces);
    }

    @Test
    void aSmallUplinkBlockHasThreeParityChecks() {
        assertThat(places(new PolarCode(PolarLink.UPLINK, 18, 48), PolarCode.Place.PARITY))
                .containsExactly(27, 39, 56);
        assertThat(places(new PolarCode(PolarLink.UPLINK, 25, 48), PolarCode.Place.PARITY))
                .hasSize(3);
        assertThat(places(new PolarCode(PolarLink.UPLINK, 31, 48), PolarCode.Place.PARITY))
                .isEmpty();
    }

    @Test
    void withMoreThan189SpareBitsOneCheckTakesThePlaceOfLeastWeight() {
        assertThat(places(new PolarCode(PolarLink.UPLINK, 18, 208), PolarCode.Place.PARITY))
                .containsExactly(190, 221, 252);
        assertThat(places(new PolarCode(PolarLink.UPLINK, 18, 207), PolarCode.Place.PARITY))
                .hasSize(3)
                .doesNotContain(252);
        assertThat(places(new PolarCode(PolarLink.UPLINK, 22, 212), PolarCode.Place.PARITY))
                .contains(248)
                .doesNotContain(252);
    }

    /** T is 48 here, and index 47 is more reliable than some that are taken. */
    @Test
    void puncturingFreezesTheIndexJustBelowT() {
        var code = new PolarCode(PolarLink.DOWNLINK, 36, 96);
        List<Integer> ranking =
                Arrays.stream(PolarTables.byReliability(code.size())).boxed().toList();
        assertThat(code.place(47)).isEqualTo(PolarCode.Place.FROZEN);
        assertThat(places(code, PolarCode.Place.DATA)).anyMatch(index -> ranking.indexOf(index) > ranking.indexOf(47));
    }

    @Test
    void sizesWithNoCodeAreRefused() {
        assertThatThrownBy(() -> new PolarCode(PolarLink.UPLINK, 18, 20))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("21 to 8192");
        assertThatThrownBy(() -> new PolarCode(PolarLink.DOWNLINK, 165, 400))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("36 to 164");
    }

    private static IntStream places(PolarCode code, PolarCode.Place kind) {
        return IntStream.range(0, code.size()).filter(index -> code.place(index) == kind);
    }
}
