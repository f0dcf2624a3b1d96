package io.harqgen.bench.studies;

import static org.assertj.core.api.Assertions.assertThat;

import io.harqgen.model.nr.LdpcRule;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The decoder core against srsRAN, which it must match with 0.2 dB more, and against the figures of its design. */
class LdpcRatesTest {
    private static final double MOST_LOSS_DB = 0.2;

    /** No errors at all would be too good, and mean that the noise is missing. */
    @ParameterizedTest
    @CsvSource({"1, 1000", "2, 1000"})
    void shortBlocksKeepUpWithSrsran(int index, int frames) {
        for (LdpcRule rule : LdpcRule.values()) {
            assertThat(lostByCore(LdpcCase.ALL.get(index), rule, frames)).isPositive();
        }
    }

    @ParameterizedTest
    @CsvSource({"0, 10000", "3, 2000", "4, 300", "6, 300", "7, 300"})
    @Tag("long")
    void theOtherBlocksKeepUpWithSrsran(int index, int frames) {
        for (LdpcRule rule : LdpcRule.values()) {
            lostByCore(LdpcCase.ALL.get(index), rule, frames);
        }
    }

    @ParameterizedTest
    @CsvSource({"1, 500", "2, 500"})
    void theSoftwareDecoderBeatsSrsranAndTheOffsetRule(int index, int frames) {
        LdpcCase one = LdpcCase.ALL.get(index);
        ErrorCurve.Point srsran = one.srsran().points().get(0);
        assertThat(one.software().run(srsran.ebN0Db(), frames, frames).fer())
                .isPositive()
                .isLessThan(srsran.fer())
                .isLessThan(one.core(LdpcRule.OFFSET)
                        .run(srsran.ebN0Db(), frames, frames)
                        .fer());
    }

    /** The Eb/N0 at 3% block errors that a separate fixed-point simulator gave for the rule's design. */
    static List<Arguments> designFigures() {
        return List.of(
                Arguments.of(LdpcCase.RATE_1_5, 0.48),
                Arguments.of(LdpcCase.RATE_1_3, 0.67),
                Arguments.of(LdpcCase.RATE_1_2, 1.20),
                Arguments.of(LdpcCase.RATE_8_9, 3.83));
    }

    @ParameterizedTest
    @MethodSource("designFigures")
    void theAdjustedRuleMeetsItsDesign(LdpcCase one, double ebN0Db) {
        BpskTrial trial = one.core(LdpcRule.ADJUSTED);
        assertThat(trial.run(ebN0Db + 0.05, 400, 400).fer()).isLessThan(RateTables.REFERENCE_FER);
        assertThat(trial.run(ebN0Db - 0.15, 400, 12).fer()).isGreaterThan(RateTables.REFERENCE_FER);
    }

    private static double lostByCore(LdpcCase one, LdpcRule rule, int frames) {
        ErrorCurve.Point srsran = one.srsran().points().get(0);
        double lost = one.core(rule)
                .run(srsran.ebN0Db() + MOST_LOSS_DB, frames, frames)
                .fer();
        assertThat(lost).isLessThanOrEqualTo(srsran.fer());
        return lost;
    }
}
