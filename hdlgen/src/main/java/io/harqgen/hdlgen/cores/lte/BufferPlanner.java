package io.harqgen.hdlgen.cores.lte;

import io.harqgen.hdlgen.cores.harq.LengthPlanner;
import io.harqgen.hdlgen.dsl.Arithmetic;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Calculation;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import io.harqgen.model.circular.LteRateMatching;
import java.util.function.Function;

/**
 * Where a selection starts in LTE's circular buffer and where that ends, in about {@link #CLOCKS} clocks.
 *
 * <p>It takes jobs from a hold with the fields below, and adds what the {@link LteBitSelector} needs. It refuses a job
 * whose {@link #NCB} or {@link #FILLER} does not fit its block.
 */
final class BufferPlanner {
    static final int CLOCKS = 80;
    static final int COLUMN_BITS = 5;

    /** A stream's last position, K + 3. Its bits above the columns' must be more than those of a lane's number. */
    static final StreamField<Value> TOP = StreamField.bits("top");

    static final StreamField<Value> NCB = StreamField.bits("ncb");
    static final StreamField<Value> RV = StreamField.bits("rv");
    static final StreamField<Value> FILLER = StreamField.bits("filler");

    /**
     * A place of the buffer. The 32 columns of d0 come first, and then those in which d1 and d2 alternate.
     *
     * @param turn the column, with its bits reversed
     * @param row the first of the read that has the place
     * @param lane which of that read's places it is
     */
    record Spot(Value parity, Value turn, Value row, Value lane) {
        static Spot of(String name, Function<String, Value> fields) {
            return new Spot(
                    fields.apply(name + "_parity"),
                    fields.apply(name + "_turn"),
                    fields.apply(name + "_row"),
                    fields.apply(name + "_lane"));
        }

        private Stream addedTo(String name, Stream jobs) {
            return jobs.with(name + "_parity", parity)
                    .with(name + "_turn", turn)
                    .with(name + "_row", row)
                    .with(name + "_lane", lane);
        }
    }

    /** The names of the two {@link Spot}s that it adds: k0, and the last place within N_cb. */
    static final String FIRST = "first";

    static final String FINAL = "final";

    /** k0. */
    static final StreamField<Value> START = StreamField.bits("start");

    static final StreamField<Value> LAST_ROW = StreamField.bits("last_row");
    static final StreamField<Value> DUMMIES = StreamField.bits("dummies");

    /** The cells of d0 and of d1 that hold dummies or fillers. */
    static final StreamField<Value> NULLS = StreamField.bits("nulls");

    /** E - 1. */
    static final StreamField<Value> LAST_BIT = StreamField.bits("last_bit");

    private BufferPlanner() {}

    /** The width of {@link #TOP}, for streams of up to {@code longest} bits and reads of some places. */
    static int topBits(int longest, int lanes) {
        return Math.max(Value.bitsFor(longest - 1L), COLUMN_BITS + Value.bitsFor(lanes));
    }

    static Stream of(Stream jobs, int lanes) {
        var steps = new Calculation("plan", jobs);
        Value top = jobs.get(TOP);
        Value ncb = jobs.get(NCB);
        Value lastRow = top.dropLow(COLUMN_BITS);
        Value rows = steps.let("rows", lastRow.extend(lastRow.width() + 1).plus(1));
        Value lastPlace = steps.let("last_place", ncb.minus(1));
        int width = Math.max(ncb.width(), rows.width() + COLUMN_BITS + 2);
        Value tooLong = steps.let(
                "too_long",
                steps.let("size", Arithmetic.scaled(rows, 3L * LteRateMatching.COLUMNS, width))
                        .lt(ncb.extend(width)));
        Value tooFull = steps.let(
                "too_full",
                steps.let("last_filler", jobs.get(FILLER).extend(width).minus(1))
                        .asSigned()
                        .gt(top.extend(width).asSigned()));

        // k0 = R * (2 * ceil(ncb / 8R) * rv + 2)
        Value eighths = steps.let(
                "eighths",
                steps.divide("eighth", lastPlace.dropLow(3), rows, 4).quotient().plus(1));
        Value halfColumns = steps.let(
                "half_columns", steps.multiply("advance", eighths, jobs.get(RV)).plus(1));
        Value start = steps.divide(
                        "laps", steps.multiply("half_start", rows, halfColumns).appendZeros(1), ncb)
                .remainder();
        Spot first = located(steps, FIRST, start.extend(width), rows, lanes);
        Spot end = located(steps, FINAL, lastPlace.extend(width), rows, lanes);
        Value dummies = top.low(COLUMN_BITS).not();
        return end.addedTo(FINAL, first.addedTo(FIRST, steps.finish()))
                .refusedIf(tooLong.or(tooFull))
                .with(START, start)
                .with(LAST_ROW, lastRow)
                .with(DUMMIES, dummies)
                .with(NULLS, jobs.get(FILLER).resize(top.width() + 1).plus(dummies.extend(top.width() + 1)))
                .with(LAST_BIT, jobs.get(LengthPlanner.LENGTH).minus(1))
                .hold("planned");
    }

    private static Spot located(Calculation steps, String name, Value place, Value rows, int lanes) {
        Value beyond = steps.let(
                name + "_beyond",
                place.extend(place.width() + 1)
                        .minus(rows.appendZeros(COLUMN_BITS).extend(place.width() + 1)));
        Value parity = beyond.top().not();
        Calculation.Division cell = steps.divide(
                name + "_cell", steps.let(name + "_index", parity.choose(beyond.dropLow(1), place)), rows, COLUMN_BITS);
        Value row = cell.remainder().low(rows.width() - 1);
        int laneBits = Value.bitsFor(lanes - 1L);
        return new Spot(
                parity,
                cell.quotient(),
                row.and(rowMask(parity, lanes, row.width()).not()),
                parity.choose(Value.concat(beyond.bit(0), row).low(laneBits), row.low(laneBits)));
    }

    /** The rows of a read less one: it has a row for each lane of d0, or for every two lanes of d1 and d2. */
    static Value rowMask(Value parity, int lanes, int width) {
        return parity.choose(Value.constant(lanes / 2 - 1L, width), Value.constant(lanes - 1L, width));
    }
}
