package io.harqgen.sim.link.air;

import io.harqgen.hdlgen.cores.qam.Modulations;
import io.harqgen.model.frame.Frame;
import io.harqgen.model.frame.Setting;
import io.harqgen.model.harq.SoftBuffers;
import io.harqgen.model.qam.Constellation;
import io.harqgen.model.qam.Demapper;
import io.harqgen.model.qam.Labelling;
import io.harqgen.model.qam.Modulation;
import io.harqgen.sim.link.LinkSetup;
import io.harqgen.sim.link.OpenCore;
import io.harqgen.sim.link.OpenCores;
import io.harqgen.sim.link.receiver.CodeFamily;
import java.util.Arrays;
import java.util.Map;

/** From equalized symbols to LLRs, in the hardware's widths or in floating point. For one thread. */
public interface SoftPath {
    /** A floating-point LLR is handed on in this many parts of a step. */
    int FINE_STEPS = 1 << 12;

    /** An LLR for each bit, in the {@link CodeFamily}'s scale; {@code noise} is the standard deviation on an axis. */
    int[] demap(Equalized symbols, double noise);

    static SoftPath of(LinkSetup setup, LlrScale scale, Labelling labelling, OpenCores cores) {
        return setup.floatingPoint() && scale.fixedGain().isEmpty()
                ? new Floating(scale.family(), new Constellation(labelling, setup.mod()))
                : new Fixed(scale, cores, labelling, setup.mod());
    }

    /** The same LLRs in {@link #FINE_STEPS}, for a floating-point receiver that knows what they are worth. */
    static int[] atTrueScale(int[] llrs, LlrScale scale, double noise) {
        double factor = FINE_STEPS * scale.family().trueGain(noise) / scale.meanGain(noise);
        return Arrays.stream(llrs)
                .map(llr -> SoftBuffers.clamp(Math.round(factor * llr), Integer.SIZE))
                .toArray();
    }

    /** The demapper's setting for a symbol whose channel has some power. */
    static int gain(double meanGain, double power) {
        return (int) Math.min(255, Math.round(meanGain * power));
    }

    /** Through {@code qam-demapper}. */
    final class Fixed implements SoftPath {
        private final LlrScale scale;
        private final Frame settings;
        private final Setting<?> gain;
        private final OpenCore demapper;
        private final int bits;

        public Fixed(LlrScale scale, OpenCores cores, Labelling labelling, Modulation mod) {
            this.scale = scale;
            demapper = cores.open(
                    "qam-demapper",
                    Modulations.offering(
                            mod,
                            Map.of("labelling", labelling.toString(), "llr-bits", Integer.toString(scale.bits()))));
            settings = demapper.frame("mod", mod);
            gain = demapper.setting("gain");
            bits = mod.bits();
        }

        /** Each run of symbols with one gain is a frame of the demapper. */
        @Override
        public int[] demap(Equalized symbols, double noise) {
            double meanGain = scale.meanGain(noise);
            int[] gains = Arrays.stream(symbols.power)
                    .mapToInt(power -> SoftPath.gain(meanGain, power))
                    .toArray();
            int[] llrs = new int[gains.length * bits];
            for (int start = 0, end = 1; start < gains.length; end++) {
                if (end == gains.length || gains[end] != gains[start]) {
                    Frame run = settings.withCode(gain, gains[start])
                            .with("i", quantized(symbols.i, start, end))
                            .with("q", quantized(symbols.q, start, end));
                    int[] part = demapper.apply(run).get("llr");
                    System.arraycopy(part, 0, llrs, start * bits, part.length);
                    start = end;
                }
            }
            return llrs;
        }

        private static int[] quantized(double[] values, int start, int end) {
            return Arrays.stream(values, start, end)
                    .mapToInt(value -> SoftBuffers.clamp(Math.round(CodeFamily.SAMPLE_UNIT * value), Short.SIZE))
                    .toArray();
        }
    }

    /** Nothing is quantized before the LLRs, and those come in {@link #FINE_STEPS}. */
    final class Floating implements SoftPath {
        private final CodeFamily family;
        private final Demapper demapper;

        Floating(CodeFamily family, Constellation constellation) {
            this.family = family;
            demapper = new Demapper(constellation, 1);
        }

        @Override
        public int[] demap(Equalized symbols, double noise) {
            int bits = demapper.constellation().modulation().bits();
            double[] differences = new double[symbols.power.length * bits];
            for (int k = 0; k < symbols.power.length; k++) {
                demapper.differences(symbols.i[k], symbols.q[k], differences, k * bits);
            }
            double scale = FINE_STEPS * family.stepsANat() * 2 / (noise * noise);
            int[] llrs = new int[differences.length];
            Arrays.setAll(
                    llrs,
                    k -> SoftBuffers.clamp(Math.round(scale * differences[k] * symbols.power[k / bits]), Integer.SIZE));
            return llrs;
        }
    }
}
