package io.harqgen.bench.studies;

import io.harqgen.hdlgen.cores.qam.Luck;
import io.harqgen.hdlgen.sheet.Table;
import io.harqgen.model.bits.Crc;
import io.harqgen.model.lte.control.LteControlCode;
import io.harqgen.sim.link.standards.GivenSizes;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The error rates of LTE's control receivers in docs/viterbi.md, and the doubts in lte.md, for {@code scripts/study}. */
public final class ViterbiStudy {
    private static final double FER = 0.01;
    private static final int FRAMES = 100_000;
    private static final int REFERENCE_FRAMES = 40_000;
    private static final double STEP_DB = 0.5;
    private static final int TRIALS = 20_000;
    private static final int GRANT_BITS = 27;

    /** A code with turbofec's errors at three values of Eb/N0, from the first up. Eb counts the CRC's bits too. */
    private record Case(String link, int bits, int length, double firstDb, List<Integer> errors) {
        ErrorCurve reference() {
            return curve(step -> new ErrorCurve.Point(level(step), errors.get(step), REFERENCE_FRAMES));
        }

        ErrorCurve core() {
            var measured = new LinkCurve(
                    link, new GivenSizes().with(GivenSizes.BITS, bits).with(GivenSizes.LENGTH, length));
            double gainDb = 10 * Math.log10(2.0 * (bits + Crc.CRC16.width()) / length);
            return curve(step -> new ErrorCurve.Point(
                    level(step),
                    measured.at(level(step) + gainDb, FRAMES, FRAMES).errors(),
                    FRAMES));
        }

        private double level(int step) {
            return firstDb + STEP_DB * step;
        }

        private ErrorCurve curve(IntFunction<ErrorCurve.Point> point) {
            return new ErrorCurve(
                    IntStream.range(0, errors.size()).mapToObj(point).toList());
        }
    }

    private static final List<Case> CASES = List.of(
            new Case("lte-dci", 27, 72, 2.5, List.of(1293, 391, 83)),
            new Case("lte-dci", 43, 144, 2.0, List.of(1242, 460, 137)),
            new Case("lte-dci", 27, 288, 1.5, List.of(1719, 643, 223)),
            new Case("lte-bch", 24, 480, 1.5, List.of(1522, 544, 201)));

    private ViterbiStudy() {}

    /** Rewrites the pages of the checkout in the working directory. */
    public static void main(String[] arguments) {
        var rates = new Table("link", "A", "E", "the core", "turbofec");
        CASES.forEach(one -> rates.add(
                "`" + one.link + "`",
                Integer.toString(one.bits),
                Integer.toString(one.length),
                RateTables.decibels(one.core().crossing(FER)),
                RateTables.decibels(one.reference().crossing(FER))));
        RateTables.write(Path.of("docs/viterbi.md"), "rates", rates);

        var doubts =
                new Table("`length`", "Eb/N0", "`doubt` of 99% of the good grants, at most", "noise that has no more");
        for (int length : List.of(72, 144, 288, 576)) {
            int ebN0Db = length == LteControlCode.CCE_BITS ? 3 : 2;
            int[] good = doubts(length, Math.pow(10, ebN0Db / 10.0) * (GRANT_BITS + Crc.CRC16.width()) / length);
            int limit = good[good.length * 99 / 100];
            long passing = Arrays.stream(doubts(length, 0))
                    .filter(doubt -> doubt <= limit)
                    .count();
            doubts.add(
                    Integer.toString(length),
                    ebN0Db + " dB",
                    Integer.toString(limit),
                    String.format(Locale.ROOT, "%.1f%%", 100.0 * passing / TRIALS));
        }
        RateTables.write(Path.of("docs/lte.md"), "doubts", doubts);
    }

    /** In rising order: those of the grants that decode rightly at some energy a bit over N0, or with none those of all noise. */
    private static int[] doubts(int length, double energy) {
        LteControlCode code = LteControlCode.dci(GRANT_BITS, length, OptionalInt.empty(), 0);
        var random = new SplittableRandom(1);
        return IntStream.range(0, TRIALS)
                .flatMap(trial -> {
                    int[] message = random.ints(GRANT_BITS, 0, 2).toArray();
                    int[] llrs = Arrays.stream(code.encode(message, 1))
                            .map(bit -> (int)
                                    Math.round(8 * (Math.sqrt(2 * energy) * (1 - 2 * bit) + random.nextGaussian())))
                            .toArray();
                    LteControlCode.Received received = code.decode(Luck.limited(llrs, 6));
                    return energy == 0 || (received.mask() == 1 && Arrays.equals(received.bits(), message))
                            ? IntStream.of(received.doubt())
                            : IntStream.empty();
                })
                .sorted()
                .toArray();
    }
}
