package io.harqgen.bench.studies;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** With 0.2 dB more than srsRAN had, the decoder core must lose no more blocks than it did. */
class LdpcRatesTest {
    private static final double MOST_LOSS_DB = 0.2;

    /** No errors at all would be too good, and mean that the noise is missing. */
    @ParameterizedTest
    @CsvSource({"1, 1000", "2, 1000"})
    void shortBlocksKeepUpWithSrsran(int index, int frames) {
        assertThat(lostByCore(LdpcCase.ALL.get(index), frames)).isPositive();
    }

    @ParameterizedTest
    @CsvSource({"0, 10000", "3, 2000", "4, 300", "5, 300", "6, 300"})
    @Tag("long")
    void theOtherBlocksKeepUpWithSrsran(int index, int frames) {
        lostByCore(LdpcCase.ALL.get(index), frames);
    }

    @ParameterizedTest
    @CsvSource({"1, 500", "2, 500"})
    void theSoftwareDecoderBeatsSrsranAndTheCore(int index, int frames) {
        LdpcCase one = LdpcCase.ALL.get(index);
        ErrorCurve.Point srsran = one.srsran().points().get(0);
        assertThat(one.software().run(srsran.ebN0Db(), frames, frames).fer())
                .isPositive()
                .isLessThan(srsran.fer())
                .isLessThan(one.core().run(srsran.ebN0Db(), frames, frames).fer());
    }

    private static double lostByCore(LdpcCase one, int frames) {
        ErrorCurve.Point srsran = one.srsran().points().get(0);
        double lost =
                one.core().run(srsran.ebN0Db() + MOST_LOSS_DB, frames, frames).fer();
        assertThat(lost).isLessThanOrEqualTo(srsran.fer());
        return lost;
    }
}
