package io.harqgen.fpga;

import static org.assertj.core.api.Assertions.assertThat;

import io.harqgen.hdlgen.Catalogue;
import io.harqgen.hdlgen.core.Variant;
import io.harqgen.hdlgen.tool.Progress;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EstimateTest {
    private static final Variant INTERLEAVER =
            Catalogue.find("subblock-interleaver").configure(Map.of("width", "4"));

    /** Two banks of 2400 words of 4 bits are 19,200 bits. */
    @ParameterizedTest
    @CsvSource({"ice40-hx8k, 5", "ice40-up5k, 5", "ecp5, 2", "xc7, 2"})
    void countsTheCellsOfEachTarget(String target, int brams) {
        Usage usage =
                Estimate.of(INTERLEAVER, Target.named(target), 0, Progress.NONE).usage();
        assertThat(usage.brams()).isEqualTo(brams);
        assertThat(usage.luts()).isBetween(100, 900);
        assertThat(usage.ffs()).isBetween(100, 400);
        assertThat(usage.dsps()).isZero();
    }

    @Test
    void placesACoreWithMorePortsThanTheDeviceHasPins() {
        Variant wide = Catalogue.find("partial-swap").configure(Map.of("lanes", "24"));
        Estimate estimate = Estimate.of(wide, Target.ICE40_UP5K, 3, Progress.NONE);
        List<Double> rates =
                estimate.timings().stream().map(Timing::fmaxMhz).sorted().toList();
        assertThat(rates).hasSize(3).allMatch(rate -> rate > 0);
        Timing median = estimate.median().orElseThrow();
        assertThat(median.fmaxMhz()).isEqualTo(rates.get(1));
        assertThat(median.criticalPath()).isNotEmpty().noneMatch(name -> name.contains("SB_"));
    }

    @Test
    void saysWhichResourceRanOut() {
        Variant large = Catalogue.find("subblock-interleaver").configure(Map.of("width", "32"));
        Estimate estimate = Estimate.of(large, Target.ICE40_HX8K, 1, Progress.NONE);
        assertThat(estimate.shortage().orElseThrow()).contains("out of block RAMs", "the device has 32");
        assertThat(estimate.median()).isEmpty();
    }
}
