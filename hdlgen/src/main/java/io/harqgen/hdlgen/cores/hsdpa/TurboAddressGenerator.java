package io.harqgen.hdlgen.cores.hsdpa;

import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Ram;
import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Fork;
import io.harqgen.hdlgen.stream.MultiBuffer;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import io.harqgen.hdlgen.stream.Walk;
import io.harqgen.model.bits.Permutation;
import io.harqgen.model.hsdpa.TurboInterleaver;
import java.util.function.IntFunction;

/**
 * The turbo interleaver's addresses, a candidate a clock. Each row has an exponent that grows by its q from column to
 * column and looks up a table of powers. The tables for the next block fill while this one is read.
 */
final class TurboAddressGenerator {
    private static final StreamField<Value> POSITION = StreamField.bits("position");
    private static final StreamField<Value> INSIDE = StreamField.flag("inside");
    static final StreamField<Value> INTERLEAVED = StreamField.bits("interleaved");
    private static final StreamField<Value> TURN = StreamField.bits("turn");
    private static final StreamField<Value> FIRST_COLUMN = StreamField.flag("first_column");
    private static final StreamField<Value> BEYOND = StreamField.bits("beyond");
    private static final StreamField<Value> Q = StreamField.bits("q");
    private static final StreamField<Value> EXPONENT = StreamField.bits("exponent");
    private static final StreamField<Value> SUM = StreamField.bits("sum");
    private static final StreamField<Value> ROW = StreamField.bits("row");
    private static final StreamField<Value> IS_P = StreamField.flag("is_p");
    private static final StreamField<Value> IS_POWER = StreamField.flag("is_power");
    private static final StreamField<Value> IS_ONE = StreamField.flag("is_one");
    private static final StreamField<Value> PART0 = StreamField.bits("part0");
    private static final StreamField<Value> PART1 = StreamField.bits("part1");
    private static final StreamField<Value> PART2 = StreamField.bits("part2");
    private static final StreamField<Value> COLUMN = StreamField.bits("column");
    private static final StreamField<Value> BASE = StreamField.bits("base");

    private static final int COLUMN_BITS = TurboInterleaverPlanner.COLUMN_BITS;
    private static final int ROWS = 1 << TurboInterleaverPlanner.ROW_BITS;

    private TurboAddressGenerator() {}

    /** K beats with {@code interleaved} for each job with {@code top} = K - 1. */
    static Stream of(Stream jobs, int maxK) {
        var copies = new Fork(TurboInterleaverPlanner.of(jobs, maxK));
        Stream powerJob = copies.branch("power_job");
        Stream stepJob = copies.branch("step_job");
        Stream cellJob = copies.branch("cell_job");
        Stream cells = cells(cellJob.hold("waiting")).skid("cell");
        Stream raised = exponents(MultiBuffer.of("steps", TurboInterleaverPlanner.steps(stepJob), cells, ROWS, 2));
        Stream looked = MultiBuffer.of("powers", TurboInterleaverPlanner.powers(powerJob), raised, 1 << COLUMN_BITS, 2);
        Stream placed = placed(looked);
        Value position = placed.get(POSITION);
        int width = placed.get(TurboSizeSettings.TOP).width();
        Stream judged = placed.with(
                        INSIDE, position.le(placed.get(TurboSizeSettings.TOP).extend(position.width())))
                .delay("judged");
        return judged.filter(judged.get(INSIDE))
                .only()
                .with(INTERLEAVED, judged.get(POSITION).resize(width))
                .slice("out");
    }

    /** Row by row within column by column; the row's turn is the address. */
    private static Stream cells(Stream jobs) {
        var walk = new Walk("matrix", jobs);
        Signal turn =
                walk.reg("turn", jobs.get(TurboInterleaverPlanner.LAST_ROW).like(0));
        Signal nextTurn = walk.reg("next_turn", turn.like(1));
        Signal column =
                walk.reg("column", jobs.get(TurboInterleaverPlanner.LAST_COLUMN).like(0));
        Signal bottom = walk.reg("bottom", Value.FALSE);
        Value nearBottom = jobs.circuit().wire("near_bottom", nextTurn.eq(walk.get(TurboInterleaverPlanner.LAST_ROW)));
        walk.eachStep(() -> {
            bottom.set(nearBottom);
            turn.set(nextTurn.onlyIf(bottom.not()));
            nextTurn.set(bottom.choose(turn.like(1), nextTurn.plus(1)));
            column.set(column.plus(bottom.extend(column.width())));
        });
        // A column is at least five beats long, so this is up to date before its end.
        Value lastColumn =
                jobs.circuit().reg("in_last_column", column.eq(walk.get(TurboInterleaverPlanner.LAST_COLUMN)));
        Stream cells = walk.until(Value.FALSE, nearBottom.and(lastColumn));
        Value beyond = column.extend(COLUMN_BITS + 1)
                .minus(cells.get(TurboInterleaverPlanner.LAST_POWER).extend(COLUMN_BITS + 1));
        return cells.with(MultiBuffer.PLACE, turn)
                .with(TURN, turn)
                .with(FIRST_COLUMN, column.eq(0))
                .with(BEYOND, beyond)
                .delay("counted");
    }

    /** Makes each cell's exponent its address. A row's next exponent is back in RAM four beats on, in time for five rows. */
    private static Stream exponents(Stream stepped) {
        Circuit m = stepped.circuit();
        Stream asked = stepped.with(Q, stepped.data()).delay("asked");
        Ram ram = m.ram("exponents", COLUMN_BITS, ROWS);
        Value stored = ram.read("stored_exponent", stepped.get(TURN), stepped.ready());
        Stream known = asked.with(
                        EXPONENT, stored.onlyIf(asked.get(FIRST_COLUMN).not()))
                .delay("known");
        Stream summed = known.with(
                        SUM,
                        known.get(EXPONENT)
                                .extend(COLUMN_BITS + 1)
                                .plus(known.get(Q).extend(COLUMN_BITS + 1)))
                .delay("summed");
        Value wrapped = m.wire(
                "exponent_wrapped",
                summed.get(SUM)
                        .plus(summed.get(TurboInterleaverPlanner.LAST_POWER)
                                .extend(COLUMN_BITS + 1)
                                .not()));
        ram.write(
                summed.get(TURN), wrapped.top().choose(summed.get(SUM), wrapped).low(COLUMN_BITS), summed.fire());
        Value row = m.table(
                "original_row",
                Value.concat(summed.get(TURN), summed.get(TurboInterleaverPlanner.ORDER)),
                TurboInterleaverPlanner.ROW_BITS,
                both -> {
                    Permutation order = TurboInterleaver.ROW_ORDERS.get(both / ROWS);
                    return both % ROWS < order.size() ? order.source(both % ROWS) : 0;
                });
        return summed.with(MultiBuffer.PLACE, summed.get(EXPONENT)).with(ROW, row);
    }

    /** position = row * columns + column. Beyond the p - 1 powers come column 0 and column p. */
    private static Stream placed(Stream looked) {
        Value exchanged = looked.get(TurboInterleaverPlanner.EXCHANGE)
                .and(looked.get(TURN).eq(0));
        Value atP = looked.get(BEYOND).eq(2);
        Value lastColumn = looked.get(TurboInterleaverPlanner.LAST_COLUMN);
        Value row = looked.get(ROW);
        int width = COLUMN_BITS + TurboInterleaverPlanner.ROW_BITS;
        IntFunction<Value> partial = bit -> bit < row.width()
                ? lastColumn.onlyIf(row.bit(bit)).appendZeros(bit).extend(width)
                : row.extend(width);
        Stream sorted = looked.with(IS_P, exchanged.choose(looked.get(FIRST_COLUMN), atP))
                .with(IS_POWER, looked.get(BEYOND).eq(1).or(atP).not())
                .with(IS_ONE, exchanged.and(atP))
                .with(PART0, partial.apply(0).plus(partial.apply(1)))
                .with(PART1, partial.apply(2).plus(partial.apply(3)))
                .with(PART2, partial.apply(4).plus(partial.apply(5)))
                .delay("sorted");
        Value power = sorted.data()
                .plus(sorted.get(TurboInterleaverPlanner.NARROW).not().extend(COLUMN_BITS));
        Value column = sorted.get(IS_P)
                .choose(
                        sorted.get(TurboInterleaverPlanner.LAST_COLUMN),
                        sorted.get(IS_POWER).choose(power, sorted.get(IS_ONE).extend(COLUMN_BITS)));
        Stream parts = sorted.with(COLUMN, column)
                .with(PART0, sorted.get(PART0).plus(sorted.get(PART1)))
                .delay("parts");
        Stream based = parts.with(BASE, parts.get(PART0).plus(parts.get(PART2))).delay("based");
        return based.with(POSITION, based.get(BASE).plus(based.get(COLUMN).extend(width)))
                .delay("placed");
    }
}
