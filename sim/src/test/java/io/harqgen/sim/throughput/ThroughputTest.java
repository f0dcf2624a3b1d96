package io.harqgen.sim.throughput;

import static org.assertj.core.api.Assertions.assertThat;

import io.harqgen.hdlgen.Catalogue;
import io.harqgen.hdlgen.core.CoreDefinition;
import io.harqgen.hdlgen.core.Variant;
import io.harqgen.hdlgen.tool.Progress;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ThroughputTest {
    private static Variant variant(String line) {
        String[] words = line.split(" ", -1);
        Map<String, String> choices = Arrays.stream(words)
                .skip(1)
                .map(pair -> pair.split("=", 2))
                .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
        return Catalogue.find(words[0]).configure(choices);
    }

    private static Throughput measure(Variant variant) {
        return Throughput.of(variant, variant.verilog(variant.defaultTop()), Progress.NONE);
    }

    @Test
    void everyCoreHasATypicalFrameThatItsModelTakes() {
        for (CoreDefinition core : Catalogue.all()) {
            assertThat(Workload.of(core.configure(Map.of())).name())
                    .as(core.name())
                    .doesNotContain("random", "but");
        }
    }

    /** A beat of 12 bits a clock; a couple and a symbol a clock; a couple a clock. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            partial-swap | 2400 bits                 | 200  | 2400 | 2400
            ctc-tx       | N = 2400, 16QAM, rate 1/2 | 2400 | 4800 | 9600
            ctc-encoder  | N = 2400                  | 2400 | 4800 | 14400
            """)
    void countsTheClocksOfTheSteadyState(String core, String frame, double clocks, long bitsIn, long bitsOut) {
        assertThat(measure(variant(core))).isEqualTo(new Throughput.Measured(frame, clocks, bitsIn, bitsOut));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ctc-tx sizes=24,240       | N = 240, 16QAM, rate 1/2                               | 1
            ctc-tx mod=16qam          | N = 2400, 16QAM, rate 1/2                              | 1
            ctc-tx mod=qpsk length=96 | N = 2400, 16QAM, rate 1/2, but with mod=qpsk length=96 | 1
            harq-controller           | 4800 bits, new, processes in turn                      | 8
            harq-controller process=3 | 4800 bits, new, processes in turn, but with process=3  | 1
            """)
    void theFrameFollowsParametersAndPins(String line, String name, int frames) {
        Workload workload = Workload.of(variant(line));
        assertThat(workload.name()).isEqualTo(name);
        assertThat(workload.frames()).hasSize(frames);
    }

    @Test
    void aRandomFrameStandsInAndSaysWhy() {
        assertThat(Workload.of(variant("hsdsch-tx max-codes=2")).name())
                .matches("a random frame, since the typical one does not suit these parameters: "
                        + "mod=\\w+ codes=[12] nir=\\d+ xrv=\\d, \\d+ items of in");
        assertThat(Workload.of(variant("rearranger+qam-mapper")).name())
                .startsWith("a random frame, since the core names no typical one: ");
    }

    @Test
    void wrongResultsGiveNoFigure() {
        Variant other = variant("partial-swap pattern=1,2,0");
        Variant usual = variant("partial-swap");
        assertThat(Throughput.of(other, usual.verilog(usual.defaultTop()), Progress.NONE))
                .isEqualTo(new Throughput.Unknown("the Verilog and the model differ on the frame; run verify"));
    }
}
