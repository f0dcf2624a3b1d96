package io.harqgen.bench.studies;

import static io.harqgen.model.circular.BaseGraph.ONE;
import static io.harqgen.model.circular.BaseGraph.TWO;

import io.harqgen.bench.studies.ErrorCurve.Point;
import io.harqgen.fast.DecoderQueue;
import io.harqgen.fast.Decoders;
import io.harqgen.model.circular.BaseGraph;
import io.harqgen.model.circular.NrRateMatching;
import io.harqgen.model.nr.LdpcCode;
import io.harqgen.model.nr.LdpcRule;
import io.harqgen.model.nr.SumProductDecoder;
import io.harqgen.model.qam.Modulation;
import io.harqgen.model.turbo.Stopping;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * An LDPC code at one size and rate, sent with rv 0 and no buffer limit.
 *
 * @param bits K', the block without its fillers
 * @param length E, the bits sent
 * @param srsran the block errors of srsRAN_4G's 8-bit decoder: layered min-sum scaled by 0.8, for 10 iterations, on
 *     the input that {@link #core} gives the core; it may have no points
 */
record LdpcCase(LdpcCode code, int bits, int length, ErrorCurve srsran) {
    static final LdpcCase RATE_8_9 = of(ONE, 384, 8448, 9504, new Point(3.8, 200, 2419), new Point(3.95, 37, 12_000));
    static final LdpcCase RATE_1_2 = of(ONE, 384, 8448, 16_896);
    static final LdpcCase RATE_1_3 = of(ONE, 384, 8448, 25_344, new Point(1.0, 200, 1883), new Point(1.1, 156, 12_000));
    static final LdpcCase RATE_1_5 =
            of(TWO, 384, 3840, 19_200, new Point(0.75, 200, 1435), new Point(0.9, 131, 12_000));
    static final List<LdpcCase> ALL = List.of(
            of(TWO, 16, 96, 144, new Point(3.0, 200, 3235), new Point(4.0, 38, 12_000)),
            of(TWO, 32, 256, 768, new Point(1.3, 200, 1144), new Point(2.0, 95, 12_000)),
            of(ONE, 32, 704, 1056, new Point(2.5, 200, 3220), new Point(3.0, 11, 12_000)),
            of(ONE, 48, 1056, 2112, new Point(1.6, 200, 1691), new Point(1.9, 110, 12_000)),
            RATE_8_9,
            RATE_1_2,
            RATE_1_3,
            RATE_1_5);

    private static final Stopping STOPPING = new Stopping(10, true);
    private static final int LLR_BITS = 6;
    private static final int STEPS_A_NAT = 4;

    private static LdpcCase of(BaseGraph graph, int zc, int bits, int length, Point... srsran) {
        return new LdpcCase(new LdpcCode(graph, zc), bits, length, ErrorCurve.of(srsran));
    }

    /** With the arithmetic of {@code nr-ldpc-decoder} at its defaults, on four times the true LLRs, rounded and clamped. */
    BpskTrial core(LdpcRule rule) {
        return core(rule, 1);
    }

    /** The same, with LLRs that are {@code scale} times what they should be. */
    BpskTrial core(LdpcRule rule, double scale) {
        DecoderQueue decoder = Decoders.fastest().ldpcCore(code, LLR_BITS, rule, STOPPING);
        return trial((received, noise) -> {
            int[] llrs = BpskTrial.quantized(received, scale * STEPS_A_NAT * 2 / (noise * noise), LLR_BITS);
            Arrays.fill(llrs, fillerStart(), fillerStart() + fillers(), Integer.MAX_VALUE);
            return decoder.submit(llrs).get().bits();
        });
    }

    /** With sum-product decoding of the true LLRs. */
    BpskTrial software() {
        var decoder = new SumProductDecoder(code, STOPPING);
        return trial((received, noise) -> {
            double[] llrs = Arrays.stream(received)
                    .map(value -> 2 * value / (noise * noise))
                    .toArray();
            Arrays.fill(llrs, fillerStart(), fillerStart() + fillers(), SumProductDecoder.CERTAIN);
            return decoder.decode(llrs).bits();
        });
    }

    @Override
    public String toString() {
        return "%d in %d".formatted(bits, length);
    }

    private BpskTrial trial(BpskTrial.Decoder decoder) {
        return new BpskTrial(
                bits,
                block -> code.encode(Arrays.copyOf(block, code.informationBits())),
                sent(),
                (received, noise) -> Arrays.copyOf(decoder.decode(received, noise), bits));
    }

    private List<Integer> sent() {
        var matching = new NrRateMatching(
                code.graph(), code.zc(), code.codedBits(), Modulation.QPSK, 0, length, fillerStart(), fillers());
        return Arrays.stream(matching.apply(IntStream.range(0, code.codedBits()).toArray()))
                .boxed()
                .toList();
    }

    private int fillerStart() {
        return bits - BaseGraph.PUNCTURED_COLUMNS * code.zc();
    }

    private int fillers() {
        return code.informationBits() - bits;
    }
}
