package io.harqgen.sim.cores;

import static org.assertj.core.api.Assertions.assertThat;

import io.harqgen.model.circular.BaseGraph;
import io.harqgen.model.frame.Field;
import io.harqgen.model.nr.CodeBlocks;
import io.harqgen.model.nr.Mcs;
import io.harqgen.model.nr.NrTransmission;
import io.harqgen.model.qam.Modulation;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The wide forms of {@code nr-sch-rx}, and the clocks that they take for a slot of a 100 MHz carrier. */
@Execution(ExecutionMode.SAME_THREAD) // So that each variant is compiled once.
class NrSchRxSlotTest {
    private static final String ONE_ENGINE = "nr-sch-rx rule=adjusted lanes=128 max-a=319784";
    private static final String FOUR_ENGINES =
            "nr-sch-rx rule=adjusted lanes=128 engines=4 beat-symbols=2 max-a=1277992";

    /** The same receiver round a decoder that compiles quickly. */
    private static final String SAMPLE = "nr-sch-rx beat-symbols=2 bg=2 max-a=7608 processes=4 iterations=1";

    private static final int LIMIT = 31;

    @Tag("long")
    @Test
    void oneEngineKeepsUpWithOneLayer() {
        Sent slot = new Sent(BaseGraph.ONE, 319_784, Modulation.QAM256, 1, 340_704, 0);
        assertThat(clocksToDeliver(ONE_ENGINE, List.of(slot), "early=1")).isLessThanOrEqualTo(55_000);
    }

    @Tag("long")
    @Test
    void fourEnginesKeepUpWithFourLayers() {
        Sent slot = new Sent(BaseGraph.ONE, 1_277_992, Modulation.QAM256, 4, 1_362_816, 0);
        assertThat(clocksToDeliver(FOUR_ENGINES, List.of(slot), "early=0")).isLessThanOrEqualTo(110_000);
    }

    /** The sizes are spread evenly over those of TS 38.214 from 304 to 2,976 bits. */
    @Tag("long")
    @Test
    void fourEnginesKeepUpWithManySmallBlocks() {
        List<Integer> sizes = Mcs.SMALL_SIZES.subList(Mcs.SMALL_SIZES.indexOf(304), Mcs.SMALL_SIZES.indexOf(2976) + 1);
        List<Sent> slot = IntStream.range(0, 64)
                .map(block -> sizes.get(block * sizes.size() / 64))
                .mapToObj(a -> new Sent(BaseGraph.TWO, a, Modulation.QPSK, 1, 4 * a, 0))
                .toList();
        assertThat(clocksToDeliver(FOUR_ENGINES, slot, "early=0")).isLessThanOrEqualTo(110_000);
    }

    /**
     * Blocks that have passed are combined but not decoded, so these are the receiver's own clocks. In 256QAM each of the two
     * code blocks has an odd number of symbols.
     */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void retransmissionsOfSeveralProcessesKeepTheInputBusy(boolean dense) {
        Sent sent = dense
                ? new Sent(BaseGraph.TWO, 7608, Modulation.QAM256, 1, 2 * 1501 * 8, 0)
                : new Sent(BaseGraph.TWO, 2976, Modulation.QPSK, 1, 4 * 2976, 0);
        IntFunction<String> round = index -> IntStream.range(0, 4)
                .mapToObj(process ->
                        sent.line("process=%d new=%d".formatted(process, index == 0 ? 1 : 0), index == 0 ? 20 : 1, 0))
                .collect(Collectors.joining("\n", "", "\n"));
        String start = round.apply(0) + round.apply(1) + round.apply(2);
        int beats = 4 * sent.length / sent.mod.bits() / 2;
        assertThat(Engine.clocks(SAMPLE, start + round.apply(3)) - Engine.clocks(SAMPLE, start))
                .isBetween(beats, beats * 21 / 20);
    }

    /** The span grows, shrinks and wraps. The LLRs are loud noise, so the sums are halved and every one shows in the bits. */
    @Test
    void sumsDoNotDependOnTheWidths() {
        int[] versions = {0, 2, 0, 3, 1, 0, 2, 3, 1, 0, 2};
        List<Modulation> mods = List.of(Modulation.QAM256, Modulation.QPSK, Modulation.QAM64, Modulation.QAM16);
        String frames = IntStream.range(0, versions.length)
                .mapToObj(k -> new Sent(BaseGraph.TWO, 7608, mods.get(k % 4), 1, 24 * (211 + 171 * k), versions[k])
                        .line(k == 0 ? "" : "new=0", 0, 40))
                .collect(Collectors.joining("\n"));
        assertThat(Engine.RTL.results(SAMPLE, frames)).doesNotContain("ok=1");
    }

    /** The LLRs are those of BPSK at an Eb/N0 of 6 dB. */
    private static int clocksToDeliver(String core, List<Sent> slot, String settings) {
        String frames = slot.stream()
                .map(sent -> {
                    double variance = sent.length / (2 * Math.pow(10, 0.6) * sent.a);
                    return sent.line(settings, 8 / variance, 8 / Math.sqrt(variance));
                })
                .collect(Collectors.joining("\n"));
        assertThat(Engine.RTL.results(core, frames).lines())
                .containsExactlyElementsOf(slot.stream().map(Sent::delivered).toList());
        return Engine.clocks(core, frames);
    }

    /** A transmission of a block that follows from its size. */
    private record Sent(BaseGraph graph, int a, Modulation mod, int layers, int length, int rv) {
        String line(String settings, double level, double deviation) {
            var noise = new Random(length);
            int[] bits = new NrTransmission(new CodeBlocks(graph, a), mod, layers, length, rv, 0).apply(block());
            String start = "bg=%s a=%d mod=%s layers=%d rv=%d %s llr=".formatted(graph, a, mod, layers, rv, settings);
            return IntStream.of(bits)
                    .mapToLong(bit -> Math.round((1 - 2 * bit) * level + deviation * noise.nextGaussian()))
                    .mapToObj(llr -> Long.toString(Math.max(-LIMIT, Math.min(LIMIT, llr))))
                    .collect(Collectors.joining(",", start, ""));
        }

        String delivered() {
            return "out=%s ok=1".formatted(Field.bits("out").format(block()));
        }

        private int[] block() {
            return new Random(a).ints(a, 0, 2).toArray();
        }
    }
}
