package io.harqgen.sim.link;

import io.harqgen.hdlgen.core.Model;
import io.harqgen.model.frame.Frame;
import io.harqgen.model.frame.Setting;
import io.harqgen.model.harq.SoftBuffers;
import io.harqgen.model.harq.Sources;
import io.harqgen.model.qam.Constellation;
import io.harqgen.model.qam.Demapper;
import io.harqgen.model.qam.Labelling;
import io.harqgen.model.qam.Modulation;
import io.harqgen.model.turbo.TurboCode;
import java.util.Arrays;
import java.util.Map;

/** From equalized symbols to the soft buffer, in the hardware's widths or in floating point. For one thread. */
interface SoftPath {
    /** An LLR for each bit, in this path's own scale; {@code noise} is the standard deviation on an axis. */
    double[] demap(Equalized symbols, double noise);

    /** The decoder's input after a transmission. */
    int[] combine(double[] llrs, Reception reception);

    /** The demapper's gain at a channel of 1. */
    static double meanGain(double noise) {
        return Math.max(
                1,
                Math.min(
                        Fixed.LARGEST_MEAN_GAIN,
                        Demapper.UNIT_GAIN * Fixed.STEPS_A_NAT * 2 / (Fixed.UNIT * noise * noise)));
    }

    /** Through {@code qam-demapper} and the receiver core, at their default widths. */
    final class Fixed implements SoftPath {
        private static final int UNIT = 8;
        /** Steps in an LLR of one nat; 6 bits then reach 4.4 nats. */
        private static final double STEPS_A_NAT = 7;
        /** With little noise, more gain than this would only clamp every LLR alike. */
        private static final double LARGEST_MEAN_GAIN = 32;

        private final Chain chain;

        private final Frame settings;
        private final Setting<?> gain;
        private final OpenCore demapper;
        private final Model receiver;
        private final int bits;

        Fixed(Chain chain, Cores cores, Labelling labelling, Modulation mod) {
            this.chain = chain;
            demapper = cores.open("qam-demapper", Map.of("labelling", labelling.toString()));
            settings = demapper.frame("mod", mod);
            gain = demapper.setting("gain");
            receiver = cores.open(chain.receiver());
            bits = mod.bits();
        }

        /** Each run of symbols with one gain is a frame of the demapper. */
        @Override
        public double[] demap(Equalized symbols, double noise) {
            double meanGain = meanGain(noise);
            int[] gains = Arrays.stream(symbols.power)
                    .mapToInt(power -> (int) Math.min(255, Math.round(meanGain * power)))
                    .toArray();
            double[] llrs = new double[gains.length * bits];
            for (int start = 0, end = 1; start < gains.length; end++) {
                if (end == gains.length || gains[end] != gains[start]) {
                    Frame run = settings.withCode(gain, gains[start])
                            .with("i", quantized(symbols.i, start, end))
                            .with("q", quantized(symbols.q, start, end));
                    int[] part = demapper.apply(run).get("llr");
                    for (int k = 0; k < part.length; k++) {
                        llrs[start * bits + k] = part[k];
                    }
                    start = end;
                }
            }
            return llrs;
        }

        @Override
        public int[] combine(double[] llrs, Reception reception) {
            return chain.combine(
                    receiver, Arrays.stream(llrs).mapToInt(llr -> (int) llr).toArray(), reception);
        }

        private static int[] quantized(double[] values, int start, int end) {
            return Arrays.stream(values, start, end)
                    .mapToInt(value -> SoftBuffers.clamp(Math.round(UNIT * value), Short.SIZE))
                    .toArray();
        }
    }

    /** Nothing is rounded or clamped before the decoder, whose input is scaled to its 12 bits. */
    final class Floating implements SoftPath {
        private final Demapper demapper;
        private final double[] sums;

        Floating(Chain chain, Constellation constellation) {
            demapper = new Demapper(constellation, 1);
            sums = new double[chain.sources(0).codedBits()];
        }

        @Override
        public double[] demap(Equalized symbols, double noise) {
            int bits = demapper.constellation().modulation().bits();
            double[] llrs = new double[symbols.power.length * bits];
            for (int k = 0; k < symbols.power.length; k++) {
                demapper.differences(symbols.i[k], symbols.q[k], llrs, k * bits);
            }
            Arrays.setAll(llrs, k -> llrs[k] * symbols.power[k / bits]);
            return llrs;
        }

        @Override
        public int[] combine(double[] llrs, Reception reception) {
            if (reception.fresh()) {
                Arrays.fill(sums, 0);
            }
            Sources sources = reception.sources();
            for (int k = 0; k < llrs.length; k++) {
                sums[sources.position(k)] += sources.sign(k) * llrs[k];
            }
            double scale = TurboCode.LARGEST_LLR
                    / Arrays.stream(sums).map(Math::abs).max().orElseThrow();
            return Arrays.stream(sums)
                    .mapToInt(sum -> (int) Math.round(scale * sum))
                    .toArray();
        }
    }
}
