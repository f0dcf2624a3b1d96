package io.harqgen.bench.studies;

import java.util.ArrayList;
import java.util.List;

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
        ErrorCurve.Point last = trial.run(startDb, frames, errors);
        var points = new ArrayList<>(List.of(last));
        for (double step = stepDb; last.fer() >= RateTables.REFERENCE_FER; ) {
            ErrorCurve.Point next = trial.run(last.ebN0Db() + step, frames, errors);
            if (next.errors() == 0) {
                // A logarithmic scale has no place for it.
                step /= 2;
            } else {
                points.add(next);
                last = next;
            }
        }
        return new ErrorCurve(points);
    }
}
