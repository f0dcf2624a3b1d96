package io.harqgen.fpga;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.harqgen.fpga.explain.Explanation;
import io.harqgen.fpga.timing.TimingPath;
import io.harqgen.hdlgen.Catalogue;
import io.harqgen.hdlgen.RamKind;
import io.harqgen.hdlgen.core.Variant;
import io.harqgen.hdlgen.tool.Progress;
import io.harqgen.hdlgen.tool.Scratch;
import io.harqgen.hdlgen.tool.Tool;
import java.nio.file.Files;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EstimateTest {
    private static final Variant INTERLEAVER =
            Catalogue.find("subblock-interleaver").configure(Map.of("width", "4"));

    /** Two banks of 2400 words of 4 bits are 19,200 bits. */
    @ParameterizedTest
    @CsvSource({"ice40-hx8k, 5", "ice40-up5k, 5", "ecp5, 2", "xc7, 2", "xcup, 2"})
    void countsTheCellsOfEachTarget(String target, int brams) {
        Usage usage =
                Estimate.of(INTERLEAVER, Target.named(target), 0, Progress.NONE).usage();
        assertThat(usage.brams()).isEqualTo(brams);
        assertThat(usage.luts()).isBetween(100, 900);
        assertThat(usage.ffs()).isBetween(100, 400);
        assertThat(usage.dsps()).isZero();
    }

    @Test
    void aRamb36CountsAsTwoBlocks() {
        String ram = """
                module ram (input clk, input write, input [11:0] to, from, input [8:0] data, output reg [8:0] word);
                  (* no_rw_check *) reg [8:0] words [0:4095];
                  always @(posedge clk) begin
                    if (write) words[to] <= data;
                    word <= words[from];
                  end
                endmodule
                """;
        assertThat(Synthesis.of(ram, "ram", Target.XC7).usage().brams()).isEqualTo(2);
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
        assertThat(estimate.timings())
                .allSatisfy(timing -> assertThat(1000 / timing.paths().get(0).totalNs())
                        .as("the longest path of the delay file, against nextpnr's clock rate")
                        .isCloseTo(timing.fmaxMhz(), within(0.02)));
        assertThat(median.criticalPath()).isNotEmpty().noneMatch(name -> name.contains("SB_"));
    }

    @Test
    void saysWhichResourceRanOut() {
        Variant large = Catalogue.find("subblock-interleaver").configure(Map.of("width", "32"));
        Estimate estimate = Estimate.of(large, Target.ICE40_HX8K, 1, Progress.NONE);
        assertThat(estimate.shortage().orElseThrow()).contains("out of block RAMs", "the device has 32");
        assertThat(estimate.median()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"rearranger", "crc-check"})
    void theXilinxBoundIsThatOfYosyssOwnAnalysis(String core) {
        Variant variant = Catalogue.find(core).configure();
        Estimate estimate = Estimate.of(variant, Target.XC7, 0, Progress.NONE);
        String log = Scratch.with(work -> {
            Files.writeString(work.resolve("netlist.v"), estimate.synthesis().netlist());
            return Tool.YOSYS.run(
                    work,
                    List.of(
                            "-p",
                            "read_verilog -lib -specify +/xilinx/cells_sim.v; read_verilog netlist.v; hierarchy -auto-top; sta"));
        });
        assertThat(log)
                .contains("' is "
                        + Math.round(1000 * estimate.unroutedPaths().get(0).totalNs()) + ":");
    }

    @Test
    void anOutputRegisterSavesFlipFlopsAndShortensThePathFromTheRam() {
        Variant encoder = Catalogue.find("ctc-encoder").configure();
        Estimate inferred = Estimate.of(encoder, Target.XCUP, 0, Progress.NONE);
        Estimate own = Estimate.of(encoder.withRam(RamKind.XCUP), Target.XCUP, 0, Progress.NONE);
        assertThat(own.usage().brams()).isEqualTo(inferred.usage().brams());
        assertThat(own.usage().ffs()).isLessThan(inferred.usage().ffs());
        assertThat(longestFromRam(own)).isLessThan(longestFromRam(inferred));
    }

    @Test
    void anExplanationAddsUpAndNamesTheJavaLines() {
        Estimate estimate = Estimate.of(INTERLEAVER, Target.ICE40_HX8K, 1, Progress.NONE);
        Explanation explanation = Explanation.of(INTERLEAVER, estimate);
        List<Usage> shares =
                explanation.modules().stream().map(Explanation.Share::usage).toList();
        assertThat(explanation.modules()).extracting(Explanation.Share::path).containsExactly("", "writer", "reader");
        assertThat(shares.stream().mapToInt(Usage::luts).sum())
                .isEqualTo(estimate.usage().luts());
        assertThat(shares.stream().mapToInt(Usage::ffs).sum())
                .isEqualTo(estimate.usage().ffs());
        assertThat(shares).extracting(Usage::brams).containsExactly(5, 0, 0);
        // The two address generators are the same circuit.
        assertThat(shares.get(1).ffs()).isEqualTo(shares.get(2).ffs()).isPositive();
        assertThat(shares.get(1).luts())
                .isCloseTo(shares.get(2).luts(), within(shares.get(2).luts() / 5));

        assertThat(explanation.paths())
                .hasSizeGreaterThan(3)
                .isSortedAccordingTo(Comparator.comparingDouble(path -> -path.totalNs()));
        assertThat(explanation.paths())
                .extracting(path -> List.of(path.from(), path.to()))
                .doesNotHaveDuplicates();
        Explanation.TracedPath worst = explanation.paths().get(0);
        assertThat(worst.steps().stream()
                        .mapToDouble(step -> step.logicNs() + step.routingNs())
                        .sum())
                .isCloseTo(1000 / estimate.median().orElseThrow().fmaxMhz(), within(0.01));
        assertThat(List.of(worst.from().java(), worst.to().java()))
                .allMatch(place -> place.matches("\\w+\\.java:\\d+"));
    }

    private static double longestFromRam(Estimate estimate) {
        return estimate.unroutedPaths().stream()
                .filter(path -> path.first().cell().equals("RAMB18E2"))
                .mapToDouble(TimingPath::totalNs)
                .max()
                .orElse(0);
    }
}
