package io.harqgen.bench.studies;

import java.util.ArrayList;
import java.util.Comparator;

/** Measures a curve round {@link RateTables#REFERENCE_FER}. A point ends at {@code frames} blocks or at {@code errors} errors. */
record CurveSearch(double stepDb, int frames, int errors) {
    /** No code works here. */
    private static final double LOWEST_DB = -1.6;

    private static final double ROUGH_STEP_DB = 0.2;
    private static final int ROUGH_FRAMES = 8;

    /** From where most blocks fail towards the reference rate, and one point across it. */
    ErrorCurve measure(BpskTrial trial) {
        double startDb = LOWEST_DB;
        while (trial.run(startDb + ROUGH_STEP_DB, ROUGH_FRAMES, ROUGH_FRAMES).fer() > 0.5) {
            startDb += ROUGH_STEP_DB;
        }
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
