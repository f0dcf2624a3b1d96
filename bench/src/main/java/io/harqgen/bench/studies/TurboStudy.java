package io.harqgen.bench.studies;

import static io.harqgen.bench.studies.PuncturedCode.ctc;
import static io.harqgen.bench.studies.PuncturedCode.lte;
import static io.harqgen.bench.studies.PuncturedCode.umts;
import static io.harqgen.bench.studies.RateTables.level;
import static io.harqgen.bench.studies.RateTables.loss;

import io.harqgen.cli.output.Plot;
import io.harqgen.hdlgen.sheet.Table;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;

/** The error rates of the turbo decoder cores: the table and the plots of docs/turbo.md, for {@code scripts/study}. */
public final class TurboStudy {
    /** A point ends at so many errors, or at one in {@link #FRAMES_AN_ERROR} of its most frames if that is more. */
    private static final int ERRORS = 100;

    private static final int FRAMES_AN_ERROR = 75;

    private final Table table = new Table("code", "case", "Eb/N0 of the core", "loss to software", "loss to IT++");

    /** {@code frames} is the most at a point. Short blocks have flat curves, and need more for the same error in dB. */
    private record Case(String name, PuncturedCode code, ErrorCurve itpp, int frames, List<Double> levels) {
        Case(String name, PuncturedCode code, ErrorCurve itpp, int frames, Double... levels) {
            this(name, code, itpp, frames, List.of(levels));
        }

        ErrorCurve measure(BpskTrial trial) {
            int errors = Math.max(ERRORS, frames / FRAMES_AN_ERROR);
            return new ErrorCurve(levels.stream()
                    .map(level -> trial.run(level, frames, errors))
                    .toList());
        }
    }

    private TurboStudy() {}

    /** Rewrites the files of the checkout in the working directory. */
    public static void main(String[] arguments) {
        var study = new TurboStudy();
        study.run(
                "LTE",
                new Case("K = 40", lte(40, 132, 8), ItppRates.LTE_40, 75_000, 1.0, 2.0, 3.0),
                new Case("K = 1024", lte(1024, 3084, 8), ItppRates.LTE_1024, 5000, 0.4, 0.6, 0.8),
                new Case("K = 6144", lte(6144, 18_444, 8), ItppRates.LTE_6144, 1000, 0.3, 0.4, 0.5, 0.6),
                new Case(
                        "K = 6144, rate 0.9",
                        lte(6144, 6828, 8),
                        ItppRates.LTE_6144_PUNCTURED,
                        1000,
                        3.8,
                        4.0,
                        4.1,
                        4.2),
                new Case(
                        "K = 6144, rate 0.9, one engine",
                        lte(6144, 6828, 1),
                        ItppRates.LTE_6144_PUNCTURED,
                        1000,
                        3.8,
                        4.0,
                        4.1,
                        4.2));
        study.run(
                "UMTS",
                new Case("K = 320", umts(320), ItppRates.UMTS_320, 5000, 0.6, 1.0, 1.2, 1.4),
                new Case("K = 5114", umts(5114), ItppRates.UMTS_5114, 400, 0.35, 0.45, 0.5, 0.55));
        study.run(
                "CTC",
                new Case("N = 240, rate 1/2", ctc(240, 960), ErrorCurve.NONE, 1500, 1.0, 1.3, 1.6),
                new Case("N = 2400, rate 1/2", ctc(2400, 9600), ErrorCurve.NONE, 600, 0.85, 0.95, 1.05, 1.1),
                new Case("N = 240, rate 5/6", ctc(240, 576), ErrorCurve.NONE, 3000, 3.0, 3.5, 4.0, 4.5));
        RateTables.write(Path.of("docs/turbo.md"), "rates", study.table);
    }

    private void run(String family, Case... cases) {
        var plot = new Plot(family + " turbo code, BPSK on AWGN, 8 iterations", "Eb/N0 in dB", "frame error rate");
        // Cases that differ only in the core share their references.
        var drawn = new HashSet<ErrorCurve>();
        for (int colour = 0; colour < cases.length; colour++) {
            Case one = cases[colour];
            ErrorCurve core = one.measure(BpskTrial.ofCore(one.code));
            ErrorCurve software = one.measure(BpskTrial.ofSoftware(one.code));
            System.out.printf(
                    "%s %s%n  core: %s%n  software: %s%n", family, one.name, core.points(), software.points());
            core.addTo(plot, one.name + ": core", colour, 0);
            if (drawn.add(software)) {
                software.addTo(plot, one.name + ": software", colour, 1);
                one.itpp.addTo(plot, one.name + ": IT++", colour, 2);
            }
            table.add(family, one.name, level(core), loss(core, software), loss(core, one.itpp));
        }
        plot.logarithmic().write(Path.of("docs/img/turbo-" + family.toLowerCase(Locale.ROOT) + ".png"));
    }
}
