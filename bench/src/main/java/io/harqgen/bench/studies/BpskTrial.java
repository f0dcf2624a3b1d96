package io.harqgen.bench.studies;

import io.harqgen.hdlgen.core.Model;
import io.harqgen.hdlgen.core.Stimulus;
import io.harqgen.model.harq.SoftBuffers;
import io.harqgen.model.nr.MinSumLevels;
import io.harqgen.model.turbo.Stopping;
import io.harqgen.model.turbo.TurboDecoder;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.random.RandomGenerator;

/** Sends random blocks as BPSK over AWGN to one decoder. A block's bits and noise follow from its number alone. */
final class BpskTrial {
    private static final long SEED = 1;

    /** The core's LLR for a bit without noise. With more noise, the LLRs need more room above it. */
    private static final int LOW_RATE_LEVEL = 10;

    private static final int HIGH_RATE_LEVEL = 16;
    private static final double HIGH_RATE = 0.75;

    private static final int FINE_LEVEL = 200;
    private static final int FINE_BITS = 12;

    private final int payloadBits;
    private final UnaryOperator<int[]> encoder;
    private final List<Integer> sent;
    private final Decoder decoder;

    /** From what has arrived for each coded bit, and the noise's standard deviation, to the payload. */
    interface Decoder {
        int[] decode(double[] received, double noise);
    }

    /** {@code sent} are the positions in the code word that are sent. */
    BpskTrial(int payloadBits, UnaryOperator<int[]> encoder, List<Integer> sent, Decoder decoder) {
        this.payloadBits = payloadBits;
        this.encoder = encoder;
        this.sent = sent;
        this.decoder = decoder;
    }

    private BpskTrial(PuncturedCode code, Decoder decoder) {
        this(code.code().payloadBits(), code.encoder(), code.sent(), decoder);
    }

    /** With the model of a turbo code's core, at its default settings. */
    static BpskTrial ofCore(PuncturedCode code) {
        Model model = code.core().newModel();
        int level = code.rate() < HIGH_RATE ? LOW_RATE_LEVEL : HIGH_RATE_LEVEL;
        return new BpskTrial(
                code,
                (received, noise) -> model.apply(code.input().apply(quantized(received, level, PuncturedCode.LLR_BITS)))
                        .get("out"));
    }

    /** With the software turbo decoder on finely quantized input, which stands in for floating point. */
    static BpskTrial ofSoftware(PuncturedCode code) {
        var software = new TurboDecoder(code.code(), Stopping.USUAL);
        int[] bits = new int[code.code().payloadBits()];
        return new BpskTrial(code, (received, noise) -> {
            software.decode(quantized(received, FINE_LEVEL, FINE_BITS), bits);
            return bits;
        });
    }

    /** Ends at so many blocks or so many errors, whichever comes first. */
    ErrorCurve.Point run(double ebN0Db, int mostFrames, int mostErrors) {
        double noise = noise(ebN0Db, (double) payloadBits / sent.size());
        int frames = 0;
        int errors = 0;
        while (frames < mostFrames && errors < mostErrors) {
            RandomGenerator random = Stimulus.generator(SEED, frames++);
            int[] bits = random.ints(payloadBits, 0, 2).toArray();
            int[] word = encoder.apply(bits);
            double[] received = new double[word.length];
            for (int position : sent) {
                received[position] += 1 - 2 * word[position] + noise * random.nextGaussian();
            }
            errors += Arrays.equals(decoder.decode(received, noise), bits) ? 0 : 1;
        }
        return new ErrorCurve.Point(ebN0Db, errors, frames);
    }

    /** The standard deviation for a code of some rate. */
    static double noise(double ebN0Db, double rate) {
        return Math.sqrt(1 / (2 * rate * StrictMath.pow(10, ebN0Db / 10)));
    }

    /** The LLRs of some bits in noise, at the scale that the LDPC decoder wants: 4 times the true ratio, in 6 bits. */
    static int[] trueLlrs(int[] bits, double noise, RandomGenerator random) {
        double[] received = Arrays.stream(bits)
                .mapToDouble(bit -> 1 - 2 * bit + noise * random.nextGaussian())
                .toArray();
        return quantized(received, 4 * 2 / (noise * noise), MinSumLevels.USUAL_LLR_BITS);
    }

    static int[] quantized(double[] received, double level, int bits) {
        return Arrays.stream(received)
                .mapToInt(value -> SoftBuffers.clamp(Math.round(level * value), bits))
                .toArray();
    }
}
