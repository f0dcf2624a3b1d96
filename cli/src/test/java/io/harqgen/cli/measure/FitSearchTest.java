package io.harqgen.cli.measure;

import static org.assertj.core.api.Assertions.assertThat;

import io.harqgen.fpga.Estimate;
import io.harqgen.fpga.Synthesis;
import io.harqgen.fpga.Target;
import io.harqgen.fpga.Timing;
import io.harqgen.fpga.Usage;
import io.harqgen.hdlgen.Catalogue;
import io.harqgen.hdlgen.core.Variant;
import io.harqgen.sim.throughput.Throughput;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;

/** The search on made-up measurements: a frame takes 1000 / lanes clocks and has 1000 bits, and a lane takes 10 LUTs. */
class FitSearchTest {
    private static final Variant BASE = Catalogue.find("partial-swap").configure();

    private final List<Integer> simulated = new ArrayList<>();
    private final List<Integer> placed = new ArrayList<>();

    @Test
    void placesOnlyThoseThatCanWin() {
        FitSearch search = search(1500, OptionalDouble.empty(), lanes -> 100, 64);
        assertThat(lanesOf(search.winner())).isEqualTo(16);
        // 8 lanes need 188 MHz, which the device might have given. Once it gave 100, 10 lanes had no chance.
        assertThat(placed).containsExactly(8, 16);
        assertThat(simulated).containsExactly(1, 2, 4, 8, 10, 16);
    }

    @Test
    void goesOnIfAWiderVariantIsTooSlow() {
        assertThat(lanesOf(search(1500, OptionalDouble.empty(), lanes -> lanes < 16 ? 100 : 90, 64)
                        .winner()))
                .isEqualTo(32);
    }

    @Test
    void theClosestIsTheFastestThatFits() {
        FitSearch search = search(100_000, OptionalDouble.empty(), lanes -> 100, 16);
        assertThat(search.winner()).isEmpty();
        assertThat(lanesOf(search.closest())).isEqualTo(16);
        assertThat(placed).containsExactly(64, 32, 16);
    }

    @Test
    void aFixedClockDecidesTheRateAndMustBeMet() {
        assertThat(lanesOf(search(390, OptionalDouble.of(50), lanes -> 200, 64).winner()))
                .isEqualTo(8);
        // 10 lanes are so near in size that they might have had fewer LUTs.
        assertThat(placed).containsExactly(8, 10);
        assertThat(search(390, OptionalDouble.of(50), lanes -> 49.9, 64).winner())
                .isEmpty();
    }

    @Test
    void aDecodersRateIsThatOfItsOutput() {
        assertThat(List.of("lte-turbo-decoder", "nr-sch-rx", "ctc-rx", "nr-sch-tx"))
                .filteredOn(core -> FitSearch.isDecoder(Catalogue.find(core).configure()))
                .containsExactly("lte-turbo-decoder", "nr-sch-rx");
    }

    @Test
    void aKeyAloneStandsForItsListedValuesAndThePowersOfTwo() {
        Function<List<Variant>, List<String>> options =
                variants -> variants.stream().map(Variant::options).toList();
        assertThat(options.apply(
                        Candidates.of(Catalogue.find("lte-turbo-decoder").configure(), List.of("engines"))))
                .containsExactlyInAnyOrder("-p engines=1", "-p engines=2", "-p engines=4", "-p engines=8");
        assertThat(options.apply(
                        Candidates.of(Catalogue.find("nr-ldpc-decoder").configure(), List.of("lanes", "llr-bits=5,6"))))
                .contains("-p lanes=384 -p llr-bits=5", "-p lanes=64 -p llr-bits=6")
                .doesNotContain("-p lanes=48 -p llr-bits=5", "-p lanes=512 -p llr-bits=5");
    }

    private FitSearch search(double mbps, OptionalDouble clock, IntToDoubleFunction mhz, int widestThatFits) {
        Synthesis any = Synthesis.of("module t(input a, output b); assign b = a; endmodule", "t", Target.ICE40_HX8K);
        var search = new FitSearch(Target.ICE40_HX8K, mbps, clock, new FitSearch.Instruments() {
            @Override
            public Throughput.Measured simulate(Variant variant) {
                simulated.add(lanesOf(variant));
                return new Throughput.Measured("any", 1000.0 / lanesOf(variant), 1000, 1000);
            }

            @Override
            public Estimate estimate(Variant variant) {
                int lanes = lanesOf(variant);
                placed.add(lanes);
                boolean fits = lanes <= widestThatFits;
                return new Estimate(
                        Target.ICE40_HX8K,
                        any,
                        new Usage(10 * lanes, 0, 0, 0),
                        fits ? List.of(new Timing(mhz.applyAsDouble(lanes), List.of())) : List.of(),
                        fits ? Optional.empty() : Optional.of("out of LUTs"),
                        Optional.empty());
            }
        });
        search.run(Candidates.of(BASE.with(Map.of("pattern", "~0")), List.of("lanes=64,32,16,10,8,4,2,1")));
        return search;
    }

    private static int lanesOf(Optional<FitSearch.Candidate> candidate) {
        return lanesOf(candidate.orElseThrow().variant());
    }

    private static int lanesOf(Variant variant) {
        return Integer.parseInt(variant.choices().getOrDefault("lanes", ""));
    }
}
