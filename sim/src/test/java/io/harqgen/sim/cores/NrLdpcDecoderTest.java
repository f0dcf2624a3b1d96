package io.harqgen.sim.cores;

import static org.assertj.core.api.Assertions.assertThat;

import io.harqgen.model.circular.BaseGraph;
import io.harqgen.model.frame.Field;
import io.harqgen.model.nr.LayeredDecoder;
import io.harqgen.model.nr.LdpcCode;
import io.harqgen.model.nr.LdpcRule;
import io.harqgen.model.turbo.Stopping;
import io.harqgen.sim.Variants;
import io.harqgen.sim.junit.CoSimulation;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What {@code nr-ldpc-decoder} promises beyond being equal to its model. */
class NrLdpcDecoderTest {
    private static final Field BITS = Field.bits("bits");
    private static final int FULL_SCALE = 32;
    /** Zc = 32 has two words, and a block of all columns needs some of the RAM of the one before. */
    private static final String ADJUSTED = "nr-ldpc-decoder rule=adjusted max-zc=32";

    /** Totals that saturate can turn a decoder against a block that it already had. */
    @ParameterizedTest
    @ValueSource(ints = {4, 5, 6, 7, 8})
    void cleanBlocksAtFullScaleSurviveEveryIteration(int llrBits) {
        for (LdpcRule rule : LdpcRule.values()) {
            codes(List.of(2, 7, 36)).forEach(code -> assertSurvives(code, llrBits, rule, 32));
        }
    }

    @Test
    void cleanBlocksOfEverySizeSurviveTheAdjustedRule() {
        codes(BaseGraph.LIFTING_SIZES).forEach(code -> assertSurvives(code, 6, LdpcRule.ADJUSTED, 10));
    }

    private static void assertSurvives(LdpcCode code, int llrBits, LdpcRule rule, int iterations) {
        var decoder = new LayeredDecoder(code, llrBits, rule);
        BaseGraph graph = code.graph();
        for (int columns : List.of(graph.informationColumns() + 2, graph.columns() / 2, graph.columns())) {
            LayeredDecoder.Result result =
                    decoder.decode(clean(code, columns, 1 << (llrBits - 1)), new Stopping(iterations, false));
            assertThat(result.bits())
                    .as("%s, %s, %d columns", rule, code, columns)
                    .isEqualTo(block(code));
            assertThat(result.ok()).isTrue();
        }
    }

    @ParameterizedTest
    @EnumSource
    void everyCodeDecodesItsCleanBlock(Engine engine) {
        assertThat(engine.results("nr-ldpc-decoder", cleanBlocks())).hasLineCount(102);
    }

    @Tag("long")
    @Test
    void everyCodeDecodesItsCleanBlockInAWideAdjustedDecoder() {
        assertThat(Engine.RTL.results("nr-ldpc-decoder rule=adjusted lanes=128", cleanBlocks()))
                .hasLineCount(102);
    }

    @Test
    @ExtendWith(CoSimulation.class)
    void severalAdjustedEnginesMatchTheModel(CoSimulation.Verifier verifier) {
        verifier.verify(Variants.of("nr-ldpc-decoder rule=adjusted engines=3 max-zc=8 lanes=8 llr-bits=7"));
    }

    /** Of the 2,184 clocks that a high rate takes, 1,580 are work on entries, and none is for loading or unloading. */
    @ParameterizedTest
    @CsvSource({"25, 2184", "66, 8936"})
    void blocksLoadAndLeaveWhileOthersAreDecoded(int columns, int period) {
        var code = new LdpcCode(BaseGraph.ONE, 32);
        String frame = line(code, clean(code, columns, FULL_SCALE)) + " early=0\n";
        assertThat(Engine.clocks(ADJUSTED, frame.repeat(3)) - Engine.clocks(ADJUSTED, frame.repeat(2)))
                .isEqualTo(period);
        assertThat(Engine.RTL.results(ADJUSTED, frame.repeat(3)).lines()).allMatch(line -> line.contains("ok=1"));
    }

    /** The first iteration changes the signs of the punctured columns, so only a later one can be the last. */
    @ParameterizedTest
    @EnumSource
    void theAdjustedRuleStopsOnceNoSignChanges(Engine engine) {
        var code = new LdpcCode(BaseGraph.ONE, 32);
        String frame = line(code, clean(code, 24, FULL_SCALE));
        String bits = "out=" + BITS.format(block(code));
        assertThat(engine.results(ADJUSTED, frame + " iterations=1\n" + frame).lines())
                .satisfiesExactly(
                        line -> assertThat(line).endsWith("ok=0 passes=1"),
                        line -> assertThat(line).isEqualTo(bits + " ok=1 passes=2"));
    }

    @ParameterizedTest
    @EnumSource
    void silenceIsNeverOk(Engine engine) {
        var code = new LdpcCode(BaseGraph.TWO, 4);
        for (String core : List.of("nr-ldpc-decoder", ADJUSTED)) {
            assertThat(engine.results(core, line(code, new int[code.codedBits()])))
                    .isEqualTo("out=" + "0".repeat(40) + " ok=0 passes=10");
        }
    }

    /**
     * Zc = 32 fills both groups of 16 lanes exactly. The last parity column of the core is in rows 2 and 3 alone,
     * unshifted, and with the faintest LLRs elsewhere one wrong bit in it stays wrong. So only check {@code place} of those
     * two rows fails.
     */
    @ParameterizedTest
    @CsvSource({"MODEL, 31", "RTL, 31", "RTL, 30", "RTL, 0"})
    void theTestForStoppingTakesInEveryCheck(Engine engine, int place) {
        var code = new LdpcCode(BaseGraph.ONE, 32);
        int[] llrs =
                Arrays.stream(clean(code, 24, FULL_SCALE)).map(Integer::signum).toArray();
        assertThat(decoded(engine, line(code, llrs))).contains("ok=1");
        llrs[23 * 32 + place] *= -(FULL_SCALE - 1);
        assertThat(decoded(engine, line(code, llrs) + " iterations=3")).endsWith("ok=0 passes=3");
    }

    /** The whole graph has 316 entries of two words, so 6,320 of the clocks are work on them. */
    @Test
    void rowsThatWereNotReceivedCostNoClocks() {
        var code = new LdpcCode(BaseGraph.ONE, 32);
        int[] whole = clean(code, 66, FULL_SCALE);
        int[] gap = whole.clone();
        Arrays.fill(gap, 25 * 32, 65 * 32, 0);
        int all = clocks(line(code, whole) + " early=0");
        assertThat(all).isEqualTo(9968);
        assertThat(clocks(line(code, Arrays.copyOf(whole, 25 * 32)) + " early=0"))
                .isLessThan(all / 3);
        assertThat(clocks(line(code, gap) + " early=0")).isLessThan(all / 2);
        assertThat(clocks(line(code, whole))).isLessThan(all / 4);
    }

    @Test
    void aLengthThatIsNotWholeColumnsIsRefused() {
        Engine.assertRefused("nr-ldpc-decoder", "bg=2 zc=2 llr=1,2,3", "whole columns of 2");
    }

    @Test
    void aDematcherThatLeavesItsFillersAtZeroIsRefused() {
        Engine.assertRefused("nr-rate-dematcher+nr-ldpc-decoder soft-bits=6", "", "mark-fillers=1");
    }

    private static List<LdpcCode> codes(List<Integer> sizes) {
        return Arrays.stream(BaseGraph.values())
                .flatMap(graph -> sizes.stream().map(zc -> new LdpcCode(graph, zc)))
                .toList();
    }

    private static String cleanBlocks() {
        return codes(BaseGraph.LIFTING_SIZES).stream()
                .map(code -> line(code, clean(code, code.graph().columns(), FULL_SCALE)) + " ok=1 out="
                        + BITS.format(block(code)))
                .collect(Collectors.joining("\n"));
    }

    private static int clocks(String frame) {
        return Engine.clocks("nr-ldpc-decoder", frame);
    }

    private static String decoded(Engine engine, String frame) {
        return engine.results("nr-ldpc-decoder", frame).strip();
    }

    private static int[] block(LdpcCode code) {
        return new Random(code.zc()).ints(code.informationBits(), 0, 2).toArray();
    }

    /** Both ends of a two's complement range. */
    private static int[] clean(LdpcCode code, int columns, int range) {
        return Arrays.stream(code.encode(block(code)), 0, columns * code.zc())
                .map(bit -> bit == 0 ? range - 1 : -range)
                .toArray();
    }

    private static String line(LdpcCode code, int[] llrs) {
        return Arrays.stream(llrs)
                .mapToObj(Integer::toString)
                .collect(Collectors.joining(",", "bg=%s zc=%d llr=".formatted(code.graph(), code.zc()), ""));
    }
}
