package io.harqgen.hdlgen.cores.polar;

import io.harqgen.hdlgen.cores.control.ControlBlock;
import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import io.harqgen.hdlgen.stream.Walk;

/** The order in which a block's E bits are sent (TS 38.212 5.4.1.2, 5.4.1.3). */
final class SentOrder {
    /** No earlier bit of the block had the same position. In the uplink it is low throughout a block that repeats. */
    static final StreamField<Value> FIRST_VISIT = StreamField.flag("first_visit");

    private static final StreamField<Value> SIDE = StreamField.bits("side");
    private static final StreamField<Value> OCCUPIED = StreamField.flag("occupied");

    private SentOrder() {}

    /** For each plan, E beats with their {@link SubBlocks#POSITION}. */
    static Stream of(Stream plans, PolarShape shape) {
        return plans.circuit()
                .module(
                        "sent_order",
                        "Lists the bits in the order in which they are sent.",
                        () -> shape.isUplink() ? triangle(withSide(plans, shape), shape) : circle(plans));
    }

    /** t: the side of the smallest triangle that holds E cells. */
    static int side(int length) {
        return (int) Math.ceil((Math.sqrt(8.0 * length + 1) - 1) / 2);
    }

    private static Stream circle(Stream plans) {
        var walk = new Walk("circle", plans);
        Signal position = walk.reg("position", plans.get(CodePlanner.FIRST_SENT));
        Signal firstLap = walk.reg("first_lap", Value.TRUE);
        walk.eachStep(() -> {
            position.set(position.plus(1).and(walk.get(CodePlanner.MASK)));
            firstLap.set(firstLap.and(position.ne(walk.get(CodePlanner.MASK))));
        });
        return walk.run(plans.get(ControlBlock.LENGTH))
                .with(SubBlocks.POSITION, position)
                .with(FIRST_VISIT, firstLap)
                .slice("sent");
    }

    /** Adds row after row, a clock each, until the triangle is large enough. */
    private static Stream withSide(Stream plans, PolarShape shape) {
        int width = shape.lengthWidth() + 1;
        var walk = new Walk("rows", plans);
        Signal side = walk.reg("side", Value.constant(1, Value.bitsFor(side(shape.mostLength()))));
        Signal longestNext = walk.reg("longest_next", Value.constant(3, side.width() + 1));
        // Negative once the next triangle holds E.
        Signal lacking =
                walk.reg("lacking", plans.get(ControlBlock.LENGTH).extend(width).minus(4));
        walk.eachStep(() -> {
            side.set(side.plus(1));
            longestNext.set(longestNext.plus(1));
            lacking.set(lacking.minus(longestNext.resize(width)));
        });
        Stream rows = walk.until(Value.FALSE, lacking.top()).with(SIDE, side);
        return rows.split(rows.last(), "enough", "too_few").onlyChosen().hold("sized");
    }

    /** Goes down each column, and drops the empty cells. The last cell is in the first row, which is full. */
    private static Stream triangle(Stream plans, PolarShape shape) {
        int width = shape.lengthWidth() + 1;
        var walk = new Walk("columns", plans);
        Value side = plans.get(SIDE);
        Signal cell = walk.reg("cell", Value.constant(0, width));
        Signal nextColumn = walk.reg("next_column", side.like(1));
        Signal rowLength = walk.reg("row_length", side);
        walk.eachStep(() -> plans.circuit()
                .when(rowLength.eq(nextColumn), () -> {
                    cell.set(nextColumn.extend(width));
                    nextColumn.set(nextColumn.plus(1));
                    rowLength.set(walk.get(SIDE));
                })
                .otherwise(() -> {
                    cell.set(cell.plus(rowLength.extend(width)));
                    rowLength.set(rowLength.minus(1));
                }));
        Stream cells = walk.until(
                Value.FALSE, rowLength.eq(nextColumn).and(nextColumn.plus(1).eq(walk.get(SIDE))));
        Stream placed = cells.with(
                        OCCUPIED, cell.lt(cells.get(ControlBlock.LENGTH).extend(width)))
                .with(
                        SubBlocks.POSITION,
                        cell.resize(shape.levels())
                                .plus(cells.get(CodePlanner.FIRST_SENT))
                                .and(cells.get(CodePlanner.MASK)))
                .with(FIRST_VISIT, cells.get(CodePlanner.REPEATS).not())
                .delay("placed");
        return placed.filter(placed.get(OCCUPIED)).slice("sent");
    }
}
