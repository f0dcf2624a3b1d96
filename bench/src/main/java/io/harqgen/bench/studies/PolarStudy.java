package io.harqgen.bench.studies;

import io.harqgen.hdlgen.sheet.Table;
import io.harqgen.model.polar.ListDecoder;
import io.harqgen.sim.link.standards.GivenSizes;
import io.harqgen.sim.link.standards.PolarChannelLink;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;

/** The error rates of the polar decoder cores, in docs/polar.md, for {@code scripts/study}. */
public final class PolarStudy {
    private static final double FER = 0.01;
    private static final int ERRORS = 400;
    private static final double STEP_DB = 0.25;

    /** A code, and an Es/N0 below what any list needs for it. */
    private record Case(PolarChannelLink link, int bits, int length, double lowestDb) {
        /** Goes up in steps, quickly while most blocks fail. */
        OptionalDouble needed(int paths) {
            var curve = new LinkCurve(
                    link.toString(),
                    new GivenSizes()
                            .with(GivenSizes.BITS, bits)
                            .with(GivenSizes.LENGTH, length)
                            .with(PolarChannelLink.LIST, paths));
            double level = lowestDb;
            while (curve.at(level + STEP_DB, Integer.MAX_VALUE, ERRORS / 10).fer() > 1.5 * FER) {
                level += STEP_DB;
            }
            var points = new ArrayList<ErrorCurve.Point>();
            do {
                points.add(curve.at(level, Integer.MAX_VALUE, ERRORS));
                level += STEP_DB;
            } while (points.get(points.size() - 1).fer() >= FER);
            return new ErrorCurve(points).crossing(FER);
        }
    }

    private static final List<Case> CASES = List.of(
            new Case(PolarChannelLink.DCI, 40, 108, 2.5), new Case(PolarChannelLink.DCI, 40, 432, -4.75),
            new Case(PolarChannelLink.UCI, 16, 108, -3.25), new Case(PolarChannelLink.UCI, 64, 216, -0.5),
            new Case(PolarChannelLink.UCI, 400, 1024, 0), new Case(PolarChannelLink.BCH, 32, 864, -8.5));

    private PolarStudy() {}

    /** Rewrites the page of the checkout in the working directory. */
    public static void main(String[] arguments) {
        var table = new Table("link", "A", "E", "`list=1`", "2", "4", "8");
        for (Case one : CASES) {
            var cells = new ArrayList<>(
                    List.of("`" + one.link + "`", Integer.toString(one.bits), Integer.toString(one.length)));
            ListDecoder.SIZES.forEach(paths -> cells.add(RateTables.decibels(one.needed(paths))));
            System.out.println(cells);
            table.add(cells.toArray(String[]::new));
        }
        RateTables.write(Path.of("docs/polar.md"), "rates", table);
    }
}
