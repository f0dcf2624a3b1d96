package io.harqgen.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.harqgen.cli.link.LinkReport;
import io.harqgen.cli.output.Plot;
import io.harqgen.sim.link.LinkPoint;
import io.harqgen.sim.link.Share;
import io.harqgen.sim.link.runs.TimeLeft;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a link's plots and its progress show of a point. */
class LinkFiguresTest {
    private static LinkPoint point(long frames, long errors) {
        return new LinkPoint(
                "chase",
                1,
                1,
                1,
                frames,
                errors,
                OptionalLong.empty(),
                5 * errors,
                50 * frames,
                100,
                OptionalDouble.empty(),
                Optional.empty());
    }

    @Test
    void aPointWithErrorsHasAnInterval() {
        Plot.Estimate fer = LinkReport.fer(point(1000, 10)).orElseThrow();
        assertThat(new double[] {fer.low(), fer.value(), fer.high()})
                .containsExactly(new double[] {0.00544, 0.01, 0.01831}, within(1e-5));
        assertThat(LinkReport.ber(point(1000, 10)).orElseThrow().high()).isCloseTo(0.01831 / 20, within(1e-6));
        assertThat(LinkReport.throughput(point(1000, 10)).orElseThrow().low())
                .isCloseTo(2 * (1 - 0.01831), within(1e-4));
    }

    @Test
    void aPointWithNoErrorsIsOnlyABound() {
        Plot.Estimate fer = LinkReport.fer(point(1000, 0)).orElseThrow();
        assertThat(fer.value()).isNaN();
        assertThat(fer.high()).isCloseTo(3.84 / 1003.84, within(1e-5));
        assertThat(LinkReport.ber(point(1000, 0)).orElseThrow().value()).isNaN();
    }

    /** Each goes at 100 blocks a second. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            5000    | 1000000 | 0  | 0       | 2000/5000, 30 s left
            1000000 | 60      | 10 | 0       | 2000/1000000, 2 min left
            1000000 | 60      | 0  | 500000  | 2000/1000000, 2.8 h left, up to 4.2 h in all at this pace
            """)
    void theTimeLeftEndsAtTheFramesOrTheErrors(long frames, long errors, long seen, long later, String shown) {
        var clock = new AtomicLong();
        var timeLeft = new TimeLeft(new Share(0, frames, errors), 1000, later, () -> clock.getAndAdd(10_000_000_000L));
        assertThat(timeLeft.describe(point(2000, seen))).isEqualTo(shown);
    }
}
