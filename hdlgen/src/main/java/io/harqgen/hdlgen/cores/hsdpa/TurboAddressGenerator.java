package io.harqgen.hdlgen.cores.hsdpa;

import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Ram;
import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.MultiBuffer;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.Walk;
import io.harqgen.model.bits.Permutation;
import io.harqgen.model.hsdpa.TurboInterleaver;
import java.util.List;
import java.util.function.IntFunction;

/**
 * The turbo interleaver's addresses, a candidate a clock. Each row has an exponent that grows by its q from column to
 * column and looks up a table of powers. The tables for the next block fill while this one is read.
 */
final class TurboAddressGenerator {
    private static final int COLUMN_BITS = TurboInterleaverPlanner.COLUMN_BITS;
    private static final int ROWS = 1 << TurboInterleaverPlanner.ROW_BITS;

    private TurboAddressGenerator() {}

    /** K beats with {@code interleaved} for each job with {@code top} = K - 1. */
    static Stream of(Stream jobs, int maxK) {
        List<Stream> copies = TurboInterleaverPlanner.of(jobs, maxK).fork("power_job", "step_job", "cell_job");
        Stream cells = cells(copies.get(2).hold("waiting")).skid("cell");
        Stream raised =
                exponents(MultiBuffer.of("steps", TurboInterleaverPlanner.steps(copies.get(1)), cells, ROWS, 2));
        Stream looked =
                MultiBuffer.of("powers", TurboInterleaverPlanner.powers(copies.get(0)), raised, 1 << COLUMN_BITS, 2);
        Stream placed = placed(looked);
        Value position = placed.get("position");
        int width = placed.get("top").width();
        Stream judged = placed.with("inside", position.le(placed.get("top").extend(position.width())))
                .delay("judged");
        return judged.filter(judged.get("inside"))
                .only()
                .with("interleaved", judged.get("position").resize(width))
                .slice("out");
    }

    /** Row by row within column by column; the row's turn is the address. */
    private static Stream cells(Stream jobs) {
        var walk = new Walk("matrix", jobs);
        Signal turn = walk.reg("turn", jobs.get("last_row").like(0));
        Signal nextTurn = walk.reg("next_turn", turn.like(1));
        Signal column = walk.reg("column", jobs.get("last_column").like(0));
        Signal bottom = walk.reg("bottom", Value.FALSE);
        Value nearBottom = jobs.circuit().wire("near_bottom", nextTurn.eq(walk.get("last_row")));
        walk.eachStep(() -> {
            bottom.set(nearBottom);
            turn.set(nextTurn.onlyIf(bottom.not()));
            nextTurn.set(bottom.choose(turn.like(1), nextTurn.plus(1)));
            column.set(column.plus(bottom.extend(column.width())));
        });
        // A column is at least five beats long, so this is up to date before its end.
        Value lastColumn = jobs.circuit().reg("in_last_column", column.eq(walk.get("last_column")));
        Stream cells = walk.until(Value.FALSE, nearBottom.and(lastColumn));
        Value beyond =
                column.extend(COLUMN_BITS + 1).minus(cells.get("last_power").extend(COLUMN_BITS + 1));
        return cells.with(MultiBuffer.ADDRESS, turn)
                .with("turn", turn)
                .with("first_column", column.eq(0))
                .with("beyond", beyond)
                .delay("counted");
    }

    /** Makes each cell's exponent its address. A row's next exponent is back in RAM four beats on, in time for five rows. */
    private static Stream exponents(Stream stepped) {
        Circuit m = stepped.circuit();
        Stream asked = stepped.with("q", stepped.data()).delay("asked");
        Ram ram = m.ram("exponents", COLUMN_BITS, ROWS);
        Value stored = ram.read("stored_exponent", stepped.get("turn"), stepped.ready());
        Stream known = asked.with(
                        "exponent", stored.onlyIf(asked.get("first_column").not()))
                .delay("known");
        Stream summed = known.with(
                        "sum",
                        known.get("exponent")
                                .extend(COLUMN_BITS + 1)
                                .plus(known.get("q").extend(COLUMN_BITS + 1)))
                .delay("summed");
        Value wrapped = m.wire(
                "exponent_wrapped",
                summed.get("sum")
                        .plus(summed.get("last_power").extend(COLUMN_BITS + 1).not()));
        ram.write(
                summed.get("turn"),
                wrapped.top().choose(summed.get("sum"), wrapped).low(COLUMN_BITS),
                summed.fire());
        Value row = m.table(
                "original_row",
                Value.concat(summed.get("turn"), summed.get("order")),
                TurboInterleaverPlanner.ROW_BITS,
                both -> {
                    Permutation order = TurboInterleaver.ROW_ORDERS.get(both / ROWS);
                    return both % ROWS < order.size() ? order.source(both % ROWS) : 0;
                });
        return summed.with(MultiBuffer.ADDRESS, summed.get("exponent")).with("row", row);
    }

    /** position = row * columns + column. Beyond the p - 1 powers come column 0 and column p. */
    private static Stream placed(Stream looked) {
        Value exchanged = looked.get("exchange").and(looked.get("turn").eq(0));
        Value atP = looked.get("beyond").eq(2);
        Value lastColumn = looked.get("last_column");
        Value row = looked.get("row");
        int width = COLUMN_BITS + TurboInterleaverPlanner.ROW_BITS;
        IntFunction<Value> partial = bit -> bit < row.width()
                ? lastColumn.onlyIf(row.bit(bit)).appendZeros(bit).extend(width)
                : row.extend(width);
        Stream sorted = looked.with("is_p", exchanged.choose(looked.get("first_column"), atP))
                .with("is_power", looked.get("beyond").eq(1).or(atP).not())
                .with("is_one", exchanged.and(atP))
                .with("part0", partial.apply(0).plus(partial.apply(1)))
                .with("part1", partial.apply(2).plus(partial.apply(3)))
                .with("part2", partial.apply(4).plus(partial.apply(5)))
                .delay("sorted");
        Value power = sorted.data().plus(sorted.get("narrow").not().extend(COLUMN_BITS));
        Value column = sorted.get("is_p")
                .choose(
                        sorted.get("last_column"),
                        sorted.get("is_power")
                                .choose(power, sorted.get("is_one").extend(COLUMN_BITS)));
        Stream parts = sorted.with("column", column)
                .with("part0", sorted.get("part0").plus(sorted.get("part1")))
                .delay("parts");
        Stream based =
                parts.with("base", parts.get("part0").plus(parts.get("part2"))).delay("based");
        return based.with("position", based.get("base").plus(based.get("column").extend(width)))
                .delay("placed");
    }
}
