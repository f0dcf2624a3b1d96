package io.harqgen.bench.studies;

import io.harqgen.cli.output.Plot;
import io.harqgen.hdlgen.sheet.Table;
import io.harqgen.hdlgen.tool.Parallel;
import io.harqgen.hdlgen.tool.Progress;
import io.harqgen.model.lte.LteCodeBlocks;
import io.harqgen.model.lte.LteTurboEncoder;
import io.harqgen.model.nr.LdpcRule;
import io.harqgen.model.turbo.Stopping;
import io.harqgen.sim.link.LinkSetup;
import io.harqgen.sim.link.LinkSimulation;
import io.harqgen.sim.link.Route;
import io.harqgen.sim.link.Scheme;
import io.harqgen.sim.link.Share;
import io.harqgen.sim.link.receiver.DecoderKind;
import io.harqgen.sim.link.standards.GivenSizes;
import io.harqgen.sim.link.standards.Standard;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;

/** What a fixed gain of the LLRs costs: the plot of docs/link.md and the table of docs/shared-channels.md, for {@code scripts/study}. */
public final class GainStudy {
    private static final double FER = 0.1;
    private static final int FRAMES = 600;
    private static final int STEPS = 8;
    private static final List<Integer> GAINS = List.of(1, 2, 4, 8, 16, 32, 64);

    /** QPSK in AWGN, with Chase combining, on the cores' arithmetic. */
    private record Case(String standard, int bits, int length, int transmissions) {
        /** The Eb/N0 at which a tenth of the blocks fail their last transmission. Every step has the same noise. */
        double needed(OptionalDouble gain, boolean floatingPoint) {
            Standard known = Standard.all().stream()
                    .filter(each -> each.toString().equals(standard))
                    .findFirst()
                    .orElseThrow();
            var setup = new LinkSetup(
                    known,
                    known.sizes(new GivenSizes().with(GivenSizes.BITS, bits).with(GivenSizes.LENGTH, length)),
                    OptionalInt.empty(),
                    transmissions,
                    OptionalDouble.empty(),
                    0,
                    floatingPoint,
                    gain,
                    floatingPoint ? DecoderKind.SOFTWARE : DecoderKind.HARDWARE,
                    LdpcRule.OFFSET,
                    Optional.empty(),
                    new Stopping(known.family().usualIterations(), true),
                    FRAMES,
                    Long.MAX_VALUE,
                    1);
            var simulation = new LinkSimulation(
                    setup, Scheme.parse("chase", known, setup.mod()), Route.SHORTCUTS, STEPS, Progress.NONE);
            double low = 0;
            double high = 6.4;
            for (int step = 0; step < STEPS; step++) {
                double middle = (low + high) / 2;
                double esN0 = middle + setup.symbolGainDb() - 10 * Math.log10(transmissions);
                // A point ends as soon as it has too many errors.
                var share = new Share(0, FRAMES, Math.round(FER * FRAMES));
                if (simulation
                                .run(esN0, share, List.of(), Parallel.threads(), sofar -> {})
                                .get(transmissions - 1)
                                .frameErrors()
                        >= share.errors()) {
                    low = middle;
                } else {
                    high = middle;
                }
            }
            return (low + high) / 2;
        }
    }

    private GainStudy() {}

    /** Rewrites the files of the checkout in the working directory. */
    public static void main(String[] arguments) {
        plot();
        var table = new Table("A", "repeats", "transmissions", "gain 8", "gain 24", "gain 64");
        int word = LteTurboEncoder.codedBits(new LteCodeBlocks(296).largerSize());
        for (int[] row : new int[][] {{1, 8}, {6, 1}, {4, 4}, {32, 1}, {32, 8}}) {
            var link = new Case("lte", 296, row[0] * word, row[1]);
            var cells = new ArrayList<>(List.of("296", Integer.toString(row[0]), Integer.toString(row[1])));
            DoubleStream.of(8, 24, 64)
                    .mapToObj(OptionalDouble::of)
                    .forEach(gain -> cells.add(
                            String.format(Locale.ROOT, "%.2f", link.needed(gain, false) - link.needed(gain, true))));
            table.add(cells.toArray(String[]::new));
        }
        RateTables.write(Path.of("docs/shared-channels.md"), "losses", table);
    }

    private static void plot() {
        var plot = new Plot(
                        "480 bits in QPSK at rate 1/3, or sent 8 times over",
                        "--llr-gain",
                        "Eb/N0 in dB for 10% block errors")
                .categories(GAINS.stream().map(String::valueOf).toList());
        List<String> standards = List.of("ctc", "lte", "nr");
        for (String standard : standards) {
            for (int repeats : List.of(1, 8)) {
                var link = new Case(standard, 480, 1440 * repeats, 1);
                Plot.Series series = plot.series(
                        standard + (repeats == 1 ? "" : ", 8 repeats"),
                        standards.indexOf(standard),
                        repeats == 1 ? 0 : 1);
                // An LLR has 8 bits for lte, and 6 for the others.
                for (int k = 0; k < GAINS.size() - (standard.equals("lte") ? 0 : 1); k++) {
                    series.add(k, link.needed(OptionalDouble.of(GAINS.get(k)), false));
                }
            }
        }
        plot.write(Path.of("docs/img/llr-gain.png"));
    }
}
