package io.harqgen.hdlgen.cores.lte;

import io.harqgen.hdlgen.dsl.Arithmetic;
import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Calculation;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import io.harqgen.hdlgen.stream.Walk;
import io.harqgen.model.circular.LteRateMatching;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Goes round LTE's circular buffer two places at a time, and marks which are sent. */
final class LteBitSelector {
    /** Whether the read is of d1 and d2, not of d0. */
    static final StreamField<Value> PARITY = StreamField.of("parity");

    /** A position in the streams, with the dummy bits counted. */
    static final StreamField<Value> CELL = StreamField.of("cell");

    /** Which of the two bits that are read are sent. */
    static final StreamField<Value> KEPT = StreamField.of("kept");

    private static final int COLUMN_BITS = LteRateMatcher.COLUMN_BITS;
    private static final List<String> POSITION = List.of("parity", "turn", "row");

    private LteBitSelector() {}

    /** Beats with {@link #PARITY}, a {@link #CELL} of the streams, and which of the two bits there are {@link #KEPT}. */
    static Stream of(Stream settings) {
        Circuit m = settings.circuit();
        Signal stop = m.reg("stop", 1).init(0);
        return counted(marked(laps(planned(settings), stop)), stop).slice("out");
    }

    private static Stream planned(Stream settings) {
        var steps = new Calculation("plan", settings);
        Value top = settings.get("top");
        Value ncb = settings.get("ncb");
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
                steps.let("last_filler", settings.get("filler").extend(width).minus(1))
                        .asSigned()
                        .gt(top.extend(width).asSigned()));

        // k0 = R * (2 * ceil(ncb / 8R) * rv + 2)
        Value eighths = steps.let(
                "eighths",
                steps.divide("eighth", lastPlace.dropLow(3), rows, 4).quotient().plus(1));
        Value halfColumns = steps.let(
                "half_columns",
                steps.multiply("advance", eighths, settings.get("rv")).plus(1));
        Value start = steps.divide(
                        "laps", steps.multiply("half_start", rows, halfColumns).appendZeros(1), ncb)
                .remainder();
        var fields = new LinkedHashMap<String, Value>();
        locate(steps, "first_", start.extend(width), rows, fields);
        locate(steps, "final_", lastPlace.extend(width), rows, fields);
        Value dummies = top.low(COLUMN_BITS).not();
        return steps.finish()
                .refusedIf(tooLong.or(tooFull))
                .with(fields)
                .with("last_row", lastRow)
                .with("dummies", dummies)
                .with("nulls", settings.get("filler").resize(top.width() + 1).plus(dummies.extend(top.width() + 1)))
                .with("last_bit", settings.get("length").minus(1))
                .hold("planned");
    }

    /** A place of the buffer as the read that has it, and {@code half}, which of that read's two it is. */
    private static void locate(Calculation steps, String name, Value place, Value rows, Map<String, Value> fields) {
        Value beyond = steps.let(
                name + "beyond",
                place.extend(place.width() + 1)
                        .minus(rows.appendZeros(COLUMN_BITS).extend(place.width() + 1)));
        Value parity = beyond.top().not();
        Calculation.Division cell = steps.divide(
                name + "cell", steps.let(name + "index", parity.choose(beyond.dropLow(1), place)), rows, COLUMN_BITS);
        Value row = cell.remainder().low(rows.width() - 1);
        fields.put(name + "parity", parity);
        fields.put(name + "turn", cell.quotient());
        fields.put(name + "row", Value.concat(row.bit(0).and(parity), row.dropLow(1)));
        fields.put(name + "half", parity.choose(beyond.bit(0), row.bit(0)));
    }

    /** Reads without end, until {@code stop} asks for a last one. Columns take their turns in bit-reversed order. */
    private static Stream laps(Stream jobs, Signal stop) {
        Circuit m = jobs.circuit();
        var walk = new Walk("read", jobs);
        List<Signal> position = POSITION.stream()
                .map(part -> walk.reg(part, jobs.get("first_" + part)))
                .toList();
        Signal opening = walk.reg("opening", Value.TRUE);
        Signal row = position.get(2);
        Value parity = position.get(0);
        Value wraps = m.wire(
                "wraps",
                Value.concat(position)
                        .eq(Value.concat(POSITION.stream()
                                .map(part -> walk.get("final_" + part))
                                .toList())));
        Value bottom = m.wire(
                "bottom",
                row.dropLow(1)
                        .eq(walk.get("last_row").dropLow(1))
                        .and(row.bit(0).eq(walk.get("last_row").bit(0)).or(parity.not())));
        walk.eachStep(() -> {
            opening.set(0);
            row.set(row.plus(Value.concat(parity, parity.not()).extend(row.width()))
                    .onlyIf(bottom.or(wraps).not()));
            Value next = Value.concat(position.get(1), parity)
                    .plus(bottom.extend(COLUMN_BITS + 1))
                    .onlyIf(wraps.not());
            position.get(1).set(next.low(COLUMN_BITS));
            position.get(0).set(next.top());
        });
        Stream reads = walk.until(Value.FALSE, stop);
        m.when(reads.fire().and(reads.last()), () -> stop.set(0));
        return reads.with(PARITY, parity)
                .with(CELL, Value.concat(position.get(1).reversed(), row))
                .with("wraps", wraps)
                .with("opening", opening)
                .delay("placed");
    }

    /** Adds {@link #KEPT}: neither NULL, nor before the start, nor beyond the buffer's limit or the last row. */
    private static Stream marked(Stream reads) {
        Value cell = reads.get(CELL);
        Value row = cell.dropLow(COLUMN_BITS);
        Value nulls = reads.get("nulls");
        Value hasDummies = reads.get("dummies").ne(0);
        Value column = cell.low(COLUMN_BITS);
        Value inLastRow = row.eq(reads.get("last_row"));
        // The cell after this one is a dummy, or is cell 0 and there are dummies.
        Value dummyNext = row.eq(0)
                .and(column.extend(COLUMN_BITS + 1)
                        .plus(1)
                        .lt(reads.get("dummies").extend(COLUMN_BITS + 1)))
                .or(inLastRow.and(column.not().eq(0)).and(hasDummies));
        Stream judged = reads.with("first_null", cell.extend(nulls.width()).lt(nulls))
                .with(
                        "below_null",
                        cell.or(cell.like(LteRateMatching.COLUMNS))
                                .extend(nulls.width())
                                .lt(nulls)
                                .or(inLastRow))
                .with("d2_null", dummyNext)
                .delay("judged");
        Value first = judged.get("first_null").or(judged.get("opening").and(judged.get("first_half")));
        Value second = judged.get(PARITY)
                .choose(judged.get("d2_null"), judged.get("below_null"))
                .or(judged.get("wraps").and(judged.get("final_half").not()));
        Value kept = Value.concat(first.not(), second.not());
        return judged.with(KEPT, kept)
                .with(Stream.COUNT, Value.concat(kept.parity(), kept.eq(3)))
                .delay("marked");
    }

    /** Ends the frame at its length, or at the second wrap with no bit found, and drops the reads already under way. */
    private static Stream counted(Stream reads, Signal stop) {
        Circuit m = reads.circuit();
        Value length = reads.get("last_bit");
        Signal left = m.reg("left", length.width());
        Signal draining = m.reg("draining", 1).init(0);
        Value after = m.wire(
                "left_after",
                reads.get("opening")
                        .choose(length, left)
                        .extend(length.width() + 1)
                        .minus(reads.get(Stream.COUNT).extend(length.width() + 1)));
        Value kept = reads.get(KEPT);
        Value barren = reads.get("wraps")
                .and(reads.earlierInFrame("wrapped", reads.get("wraps")))
                .and(kept.eq(0))
                .and(reads.earlierInFrame("found", kept.ne(0)).not());
        m.when(reads.fire(), () -> left.set(after.low(length.width())));
        Stream judged = reads.with("final_read", reads.last())
                .refusedIf(barren)
                .with(Stream.LAST, after.top())
                .with("one_too_many", after.bit(0).not())
                .delay("counted");

        Value ends = m.wire("ends", judged.last().or(judged.bad()).and(draining.not()));
        m.when(judged.fire(), () -> {
            draining.set(draining.or(ends).and(judged.get("final_read").not()));
            m.when(ends, () -> stop.set(1));
        });
        Value sent = judged.get(KEPT)
                .and(Value.concat(
                        Value.TRUE,
                        judged.last().and(judged.get("one_too_many")).not()));
        return judged.with(KEPT, sent)
                .with(Stream.LAST, ends)
                .filter(draining.not().and(sent.ne(0).or(ends)));
    }
}
