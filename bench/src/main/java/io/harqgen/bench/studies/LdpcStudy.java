package io.harqgen.bench.studies;

import static io.harqgen.bench.studies.RateTables.level;
import static io.harqgen.bench.studies.RateTables.loss;

import io.harqgen.cli.output.Plot;
import io.harqgen.hdlgen.sheet.Table;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;

/** The error rates of the LDPC decoder core: the table and the plot of docs/ldpc.md, for {@code scripts/study}. */
public final class LdpcStudy {
    /** Short blocks have flat curves, and need more blocks and wider steps for the same error in dB. */
    private static final int SHORT_BITS = 2000;

    private static final Effort SHORT = new Effort(0.25, 10_000, 200);
    private static final Effort LONG = new Effort(0.07, 600, 30);

    /** A point ends at {@code frames} blocks or at {@code errors} errors. */
    private record Effort(double stepDb, int frames, int errors) {
        /** Steps from a level towards the reference rate, and one point across it. */
        ErrorCurve measure(BpskTrial trial, double startDb) {
            var points = new ArrayList<ErrorCurve.Point>();
            points.add(trial.run(startDb, frames, errors));
            boolean rising = isAbove(points.get(0));
            while (isAbove(points.get(points.size() - 1)) == rising) {
                points.add(trial.run(startDb + points.size() * (rising ? stepDb : -stepDb), frames, errors));
            }
            points.sort(Comparator.comparingDouble(ErrorCurve.Point::ebN0Db));
            return new ErrorCurve(points);
        }

        private static boolean isAbove(ErrorCurve.Point point) {
            return point.fer() >= RateTables.REFERENCE_FER;
        }
    }

    private LdpcStudy() {}

    /** Rewrites the files of the checkout in the working directory. */
    public static void main(String[] arguments) {
        var table = new Table("graph", "Zc", "K'", "E", "Eb/N0 of the core", "loss to srsRAN", "loss to sum-product");
        var plot = new Plot("NR LDPC codes on AWGN, 10 iterations", "Eb/N0 in dB", "block error rate");
        for (LdpcCase one : LdpcCase.ALL) {
            Effort effort = one.bits() < SHORT_BITS ? SHORT : LONG;
            double startDb = one.srsran().points().get(0).ebN0Db();
            ErrorCurve core = effort.measure(one.core(), startDb - 0.4);
            ErrorCurve software = effort.measure(one.software(), startDb - 0.6);
            String name = "%d in %d".formatted(one.bits(), one.length());
            System.out.printf("%s%n  core: %s%n  software: %s%n", name, core.points(), software.points());
            core.addTo(plot, name + ": core", LdpcCase.ALL.indexOf(one), 0);
            one.srsran().addTo(plot, name + ": srsRAN", LdpcCase.ALL.indexOf(one), 2);
            table.add(
                    one.code().graph().toString(),
                    Integer.toString(one.code().zc()),
                    Integer.toString(one.bits()),
                    Integer.toString(one.length()),
                    level(core),
                    loss(core, one.srsran()),
                    loss(core, software));
        }
        plot.logarithmic().write(Path.of("docs/img/ldpc.png"));
        RateTables.write(Path.of("docs/ldpc.md"), "rates", table);
    }
}
