package io.harqgen.bench.studies;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** With 0.15 dB more than a reference had, a decoder core must lose no more blocks than it did. */
class TurboRatesTest {
    private static final double MOST_LOSS_DB = 0.15;

    @Test
    void lteKeepsUpWithItpp() {
        assertKeepsUp(PuncturedCode.lte(40, 132, 1), ItppRates.LTE_40.points().get(0), 40_000);
        assertKeepsUp(
                PuncturedCode.lte(1024, 3084, 8), ItppRates.LTE_1024.points().get(0), 400);
    }

    @Test
    void umtsKeepsUpWithItpp() {
        assertKeepsUp(PuncturedCode.umts(320), ItppRates.UMTS_320.points().get(0), 1500);
    }

    @Test
    void ctcKeepsUpWithTheSoftwareDecoder() {
        PuncturedCode code = PuncturedCode.ctc(240, 960);
        assertKeepsUp(code, BpskTrial.ofSoftware(code).run(1.0, 500, 500), 500);
    }

    @Test
    @Tag("long")
    void theLargestBlocksKeepUpWithItpp() {
        assertKeepsUp(
                PuncturedCode.lte(6144, 18_444, 8), ItppRates.LTE_6144.points().get(0), 300);
        assertKeepsUp(PuncturedCode.umts(5114), ItppRates.UMTS_5114.points().get(0), 300);
    }

    @Test
    @Tag("long")
    void eightEnginesKeepUpWithItppAtRate09() {
        assertKeepsUp(
                PuncturedCode.lte(6144, 6828, 8),
                ItppRates.LTE_6144_PUNCTURED.points().get(1),
                1000);
    }

    /** No errors at all would be too good, and mean that the noise is missing. */
    private static void assertKeepsUp(PuncturedCode code, ErrorCurve.Point reference, int frames) {
        assertThat(BpskTrial.ofCore(code)
                        .run(reference.ebN0Db() + MOST_LOSS_DB, frames, frames)
                        .fer())
                .as("%s with %d bits", code.core(), code.code().payloadBits())
                .isPositive()
                .isLessThanOrEqualTo(reference.fer());
    }
}
