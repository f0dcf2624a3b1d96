package io.harqgen.sim.link.air;

import io.harqgen.hdlgen.cores.conversion.Modes;
import io.harqgen.model.conversion.ChannelEstimator;
import io.harqgen.model.conversion.Conversion;
import io.harqgen.model.frame.Frame;
import io.harqgen.model.harq.SoftBuffers;
import io.harqgen.model.qam.Demapper;
import io.harqgen.model.qam.Modulation;
import io.harqgen.model.qam.Symbols;
import io.harqgen.sim.link.LinkSetup;
import io.harqgen.sim.link.OpenCore;
import io.harqgen.sim.link.OpenCores;
import io.harqgen.sim.link.Tally;
import io.harqgen.sim.link.receiver.CodeFamily;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * Frames of a pilot and data symbols, with bit conversion and an estimated channel. Of F frames, frame f carries symbols
 * f, f + F, f + 2F and so on: so each has its share of parity, far from its pilot. Every frame is scaled to the same
 * expected energy, that of its data symbols alone.
 */
public final class PilotedAir implements Air {

    /** A frame passes between a measurement and its use. */
    private static final int FEEDBACK_FRAMES = 2;

    private final LinkSetup setup;
    private final Modulation mod;
    private final Piloting piloting;
    private final Mapper mapper;
    private final SoftPath path;
    private final OpenCore converter;
    private final OpenCore estimator;
    private final OpenCore controller;
    private final int spacing;
    private final int frames;
    private final double noise;

    public PilotedAir(LinkSetup setup, Piloting piloting, OpenCores cores, Mapper mapper, SoftPath path, double esN0) {
        mod = setup.mod();
        noise = RadioChannel.noise(mapper.constellation().meanPower(), esN0);
        this.setup = setup;
        this.piloting = piloting;
        this.mapper = mapper;
        this.path = path;
        spacing = setup.pilotSpacing();
        frames = frames(setup);
        Map<String, String> pinned =
                mod == Modulation.QAM16 ? Map.of() : Map.of("max-mod", mod.toString(), "mod", mod.toString());
        var parameters = new HashMap<>(pinned);
        parameters.put("labelling", piloting.labelling().toString());
        converter = cores.open("bit-converter", parameters);
        parameters.put("symbols", Integer.toString(spacing));
        estimator = cores.open("channel-estimator", parameters);
        parameters.remove("labelling");
        parameters.putAll(Piloting.CONTROLLER);
        controller = cores.open("conversion-controller", parameters);
    }

    /** Refuses fixed conversions for which some frame of a transmission has no room. */
    public static void check(LinkSetup setup, Piloting piloting, IntPredicate systematic) {
        for (int frame = 0; frame < frames(setup); frame++) {
            Conversion.check(
                    piloting.unreported(protect(setup, frame, systematic), setup.mod()),
                    piloting.labelling(),
                    setup.mod());
        }
    }

    @Override
    public int[] carry(int[] bits, IntPredicate systematic, RandomGenerator random, Tally tally) {
        var channel = new RadioChannel(frames * (spacing + 1), setup.doppler(), noise, random);
        var equalized = new Equalized(frames * spacing);
        int[] erased = new int[frames * spacing];
        var reports = new ArrayList<Frame>();
        for (int frame = 0; frame < frames; frame++) {
            int[] places = places(setup, frame);
            int[] protect = protect(setup, frame, systematic);
            List<Conversion> modes = modes(protect, reports);
            int[] converted = converter
                    .apply(Frame.EMPTY
                            .with(
                                    "in",
                                    Arrays.stream(places)
                                            .map(place -> place < bits.length ? bits[place] : 0)
                                            .toArray())
                            .with("modes", Modes.codes(modes))
                            .with("protect", protect))
                    .get("out");
            reports.add(receive(frame, mapper.map(converted), modes, channel, equalized, tally));
            for (int k = 0; k < spacing; k++) {
                erased[k * frames + frame] = modes.get(k).mask(mod);
            }
        }
        tally.symbols += frames * (spacing + 1L);
        int[] llrs = Arrays.copyOf(path.demap(equalized, noise), bits.length);
        Arrays.setAll(llrs, bit -> ((erased[bit / mod.bits()] >> (bit % mod.bits())) & 1) == 1 ? 0 : llrs[bit]);
        return llrs;
    }

    private static int frames(LinkSetup setup) {
        return (setup.symbols() + setup.pilotSpacing() - 1) / setup.pilotSpacing();
    }

    /** The bits of a frame; those beyond the transmission are padding. */
    private static int[] places(LinkSetup setup, int frame) {
        int frames = frames(setup);
        int size = setup.mod().bits();
        return IntStream.range(0, size * setup.pilotSpacing())
                .map(bit -> size * (bit / size * frames + frame) + bit % size)
                .toArray();
    }

    private static int[] protect(LinkSetup setup, int frame, IntPredicate systematic) {
        return Arrays.stream(places(setup, frame))
                .map(place -> place < setup.length() && systematic.test(place) ? 1 : 0)
                .toArray();
    }

    private List<Conversion> modes(int[] protect, List<Frame> reports) {
        if (piloting.kind() == Piloting.Kind.CLOSED_LOOP && reports.size() >= FEEDBACK_FRAMES) {
            Frame report = reports.get(reports.size() - FEEDBACK_FRAMES);
            int[] masks = IntStream.range(0, spacing)
                    .map(k -> IntStream.range(0, mod.bits())
                            .map(bit -> protect[mod.bits() * k + bit] << bit)
                            .sum())
                    .toArray();
            return Modes.of(controller.apply(controller
                    .frame("variation", report.get("variation")[0])
                    .withCode(controller.setting("follows"), reports.size() > FEEDBACK_FRAMES ? 1 : 0)
                    .with("sinr", report.get("sinr"))
                    .with("protect", masks)));
        }
        return piloting.unreported(protect, mod);
    }

    /** Sends one frame, puts its symbols among the equalized ones, and returns the estimator's results. */
    private Frame receive(
            int frame, Symbols data, List<Conversion> modes, RadioChannel channel, Equalized equalized, Tally tally) {
        double pilot = -ChannelEstimator.corner(mod);
        double corner = 2 * pilot * pilot;
        double meanPower = mapper.constellation().meanPower();
        double energy = corner
                + modes.stream()
                        .mapToDouble(mode -> mode.overwritten() < 2 || mode.isPair() ? meanPower : corner)
                        .sum();
        double amplitude = Math.sqrt(meanPower * spacing / energy);
        int start = frame * (spacing + 1);
        channel.send(start, pilot, pilot, amplitude);
        IntStream.range(0, spacing).forEach(k -> channel.send(start + 1 + k, data.i()[k], data.q()[k], amplitude));
        if (piloting.kind() == Piloting.Kind.PERFECT) {
            IntStream.range(0, spacing)
                    .forEach(k -> channel.equalize(start + 1 + k, amplitude, equalized, k * frames + frame));
            return Frame.EMPTY;
        }

        // The level at which the estimator's gain fills its bits, as the demapper's does for a turbo code.
        double meanGain = CodeFamily.TURBO.meanGain(channel.noise);
        double level = Math.sqrt(meanGain / Demapper.UNIT_GAIN);
        double scale = ChannelEstimator.inputUnit(mod) * level;
        Function<double[], int[]> sampled = axis -> Arrays.stream(axis, start, start + spacing + 1)
                .mapToInt(value -> SoftBuffers.clamp(Math.round(scale * value), ChannelEstimator.INPUT_BITS))
                .toArray();
        int noisePower = (int) Math.max(1, Math.min((1 << 20) - 1, Math.round(2 * Math.pow(scale * channel.noise, 2))));
        Frame report = estimator.apply(estimator
                .frame("noise", noisePower)
                .withCode(estimator.setting("follows"), frame > 0 ? 1 : 0)
                .with("rx-i", sampled.apply(channel.i))
                .with("rx-q", sampled.apply(channel.q))
                .with("modes", Modes.codes(modes)));
        for (int k = 0; k < spacing; k++) {
            int place = k * frames + frame;
            equalized.i[place] = report.get("i")[k] / (double) ChannelEstimator.OUTPUT_UNIT;
            equalized.q[place] = report.get("q")[k] / (double) ChannelEstimator.OUTPUT_UNIT;
            equalized.power[place] = report.get("gain")[k] / meanGain;
            double one = ChannelEstimator.ONE * level * amplitude;
            tally.squaredError += channel.squaredError(
                    start + 1 + k, report.get("channel-i")[k] / one, report.get("channel-q")[k] / one);
            tally.estimates++;
        }
        return report;
    }
}
