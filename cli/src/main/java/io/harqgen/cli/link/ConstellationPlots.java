package io.harqgen.cli.link;

import io.harqgen.cli.output.Plot;
import io.harqgen.model.conversion.ChannelEstimator;
import io.harqgen.model.conversion.Conversion;
import io.harqgen.model.qam.Constellation;
import io.harqgen.model.qam.Modulation;
import io.harqgen.model.qam.Symbols;
import io.harqgen.sim.link.air.Piloting;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;

/** What the receiver has to decide among, before and after each conversion that a scheme makes. */
final class ConstellationPlots {
    private static final int POINTS = 1500;

    private ConstellationPlots() {}

    /** Writes a plot for each mode, with noise as at an Es/N0 and no fading. */
    static void write(Piloting piloting, Modulation mod, double esN0Db, Path folder) {
        var constellation = new Constellation(piloting.labelling(), mod);
        double noise = Math.sqrt(constellation.meanPower() / (2 * Math.pow(10, esN0Db / 10)));
        for (Conversion mode : piloting.modes()) {
            var random = new SplittableRandom(1);
            Plot plot = new Plot("Mode %s at Es/N0 %.1f dB".formatted(mode, esN0Db), "I", "Q")
                    .scatter(2 * ChannelEstimator.corner(mod));
            Plot.Series after = plot.series(mode.isPair() ? "after: the pair's sum" : "after", 2, 0);
            Plot.Series before = plot.series("before", 6, 0);
            for (int point = 0; point < POINTS; point++) {
                int[] bits = random.ints(2L * mod.bits(), 0, 2).toArray();
                Symbols plain = constellation.map(bits, 0);
                Symbols sent = constellation.map(
                        Conversion.apply(bits, List.of(Conversion.NONE, mode), new int[0], piloting.labelling(), mod),
                        0);
                int first = mode.isPair() ? 1 : 0;
                double spread = noise * Math.sqrt(1.0 + first);
                before.add(plain.i()[1] + noise * random.nextGaussian(), plain.q()[1] + noise * random.nextGaussian());
                after.add(
                        first * sent.i()[0] + sent.i()[1] + spread * random.nextGaussian(),
                        first * sent.q()[0] + sent.q()[1] + spread * random.nextGaussian());
            }
            plot.write(folder.resolve("constellation-" + mode + ".png"));
        }
    }
}
