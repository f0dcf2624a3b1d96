package io.harqgen.sim.link;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.harqgen.fast.Decoders;
import io.harqgen.model.circular.BaseGraph;
import io.harqgen.model.nr.CodeBlocks;
import io.harqgen.model.nr.LdpcRule;
import io.harqgen.model.qam.Constellation;
import io.harqgen.model.qam.Labelling;
import io.harqgen.model.qam.Modulation;
import io.harqgen.model.turbo.Stopping;
import io.harqgen.sim.link.air.Equalized;
import io.harqgen.sim.link.air.LlrScale;
import io.harqgen.sim.link.air.RadioChannel;
import io.harqgen.sim.link.air.SoftPath;
import io.harqgen.sim.link.receiver.CodeFamily;
import io.harqgen.sim.link.receiver.CodeQueues;
import io.harqgen.sim.link.receiver.DecoderKind;
import io.harqgen.sim.link.standards.NrSoftwareDecoder;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the LDPC decoders of a link are given, and what the software makes of nothing. */
class NrSoftValuesTest {
    private static final int SYMBOLS = 2000;
    private static final int FULL_SCALE = 31;

    /** Each noise level suits a code rate near 2/3. */
    @ParameterizedTest
    @CsvSource({"QAM16, 9", "QAM64, 14", "QAM256, 19"})
    void qamValuesAreFourTimesTheTrueLlrsAndDoNotNearlyAllSaturate(Modulation mod, double esN0Db) {
        var constellation = new Constellation(Labelling.THREE_GPP, mod);
        double noise = Math.sqrt(constellation.meanPower() / (2 * Math.pow(10, esN0Db / 10)));
        var random = new Random(1);
        int[] labels = random.ints(SYMBOLS, 0, constellation.size()).toArray();
        var channel = new RadioChannel(SYMBOLS, OptionalDouble.empty(), noise, random);
        var symbols = new Equalized(SYMBOLS);
        for (int time = 0; time < SYMBOLS; time++) {
            channel.send(time, constellation.i(labels[time]), constellation.q(labels[time]), 1);
            channel.equalize(time, 1, symbols, time);
        }
        int[] llrs = new SoftPath.Fixed(
                        LlrScale.following(CodeFamily.LDPC), new OpenCores(Optional.empty()), Labelling.THREE_GPP, mod)
                .demap(symbols, noise);

        assertThat(Arrays.stream(llrs).filter(llr -> Math.abs(llr) == FULL_SCALE))
                .hasSizeBetween(1, llrs.length / 2);
        // A true LLR of L is wrong once in 1 + exp(L) times.
        double expected = Arrays.stream(llrs)
                .mapToDouble(llr -> 1 / (1 + Math.exp(Math.abs(llr) / 4.0)))
                .sum();
        long wrong = IntStream.range(0, llrs.length)
                .filter(k -> (llrs[k] < 0 ? 1 : 0) != constellation.bit(labels[k / mod.bits()], k % mod.bits()))
                .count();
        assertThat(wrong / expected).isCloseTo(1, within(0.15));
    }

    /** All zeros pass every check and both CRCs. */
    @Test
    void silenceIsNeverAcknowledged() {
        for (int a : new int[] {24, 3848}) {
            var blocks = new CodeBlocks(BaseGraph.TWO, a);
            int[] sums = new int[blocks.count() * blocks.code().codedBits()];
            var decoder = new NrSoftwareDecoder(
                    blocks,
                    LdpcRule.OFFSET,
                    new CodeQueues(new Stopping(10, true), false, DecoderKind.SOFTWARE, Decoders.plain()));
            assertThat(decoder.decode(sums, true).get().ok()).contains(false);
            Arrays.fill(sums, FULL_SCALE);
            assertThat(decoder.decode(sums, false).get().ok()).contains(true);
        }
    }
}
