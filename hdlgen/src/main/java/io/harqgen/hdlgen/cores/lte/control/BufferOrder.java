package io.harqgen.hdlgen.cores.lte.control;

import io.harqgen.hdlgen.cores.control.ControlBlock;
import io.harqgen.hdlgen.dsl.Arithmetic;
import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.MultiBuffer;
import io.harqgen.hdlgen.stream.Serial;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import io.harqgen.hdlgen.stream.Walk;
import io.harqgen.model.convolutional.TerminatedCode;
import io.harqgen.model.lte.control.LteControlCode;

/** The order of a block's coded bits in LTE's circular buffer for the convolutional code (TS 36.212 5.1.4.2). */
final class BufferOrder {
    /** The cell holds a bit. Only a block of under 32 steps has others: its empty columns. */
    static final StreamField<Value> OCCUPIED = StreamField.flag("occupied");
    /** The bit's step, and which of the step's outputs it is, one-hot. */
    static final StreamField<Value> STEP = StreamField.bits("coded_step");

    static final StreamField<Value> OUTPUT = StreamField.bits("coded_output", TerminatedCode.LTE.outputs());
    /** Its place in the buffer. */
    static final StreamField<Value> PLACE = StreamField.bits("buffer_place");

    /** Of a block: the place that its first bit comes from. With fewer bits than places it must be 0. */
    static final StreamField<Value> FIRST_PLACE = StreamField.bits("first_place");
    /** No earlier bit of the block came from the same place. */
    static final StreamField<Value> FIRST_LAP = StreamField.flag("first_lap");

    private static final int COLUMN_BITS = Integer.numberOfTrailingZeros(LteControlCode.COLUMNS);
    private static final StreamField<Value> TURN = StreamField.bits("column_turn", COLUMN_BITS + 2);
    private static final StreamField<Value> LATER_ROWS = StreamField.bits("later_rows");
    private static final StreamField<Value> ROW = StreamField.bits("row_number");

    private BufferOrder() {}

    /** The clocks for a block of D bits. */
    static int clocks(int bits) {
        return TerminatedCode.LTE.outputs() * Math.max(bits, LteControlCode.COLUMNS);
    }

    /** The width of a {@link #PLACE}, for blocks of up to some bits. */
    static int placeWidth(int mostBits) {
        return Value.bitsFor((long) TerminatedCode.LTE.outputs() * mostBits);
    }

    /** For each {@link ControlBlock}, a beat for each cell. A column's steps are 32 apart, and its first is its number plus D, modulo 32. */
    static Stream of(Stream blocks, int mostBits) {
        return blocks.circuit()
                .module(
                        "buffer_order",
                        "Lists the coded bits in the order of the circular buffer.",
                        () -> cells(blocks, mostBits));
    }

    private static Stream cells(Stream blocks, int mostBits) {
        int outputs = TerminatedCode.LTE.outputs();
        Stream turns = Walk.indices(
                "columns",
                blocks,
                TURN,
                Value.constant((long) outputs * LteControlCode.COLUMNS - 1, COLUMN_BITS + 2),
                2);
        Value turn = turns.get(TURN);
        Value column = turn.low(COLUMN_BITS)
                .xor(Value.constant(LteControlCode.COLUMNS / 2, COLUMN_BITS))
                .reversed();
        Stream columns = turns.with(
                        STEP, column.plus(turns.get(ControlBlock.BITS).low(COLUMN_BITS)))
                .with(OUTPUT, Value.concat(outputs, turn.dropLow(COLUMN_BITS)::eq))
                .stage("column");
        int width = Math.max(columns.get(ControlBlock.BITS).width(), COLUMN_BITS) + 1;
        Value beyond = columns.get(ControlBlock.BITS)
                .extend(width)
                .plus(columns.get(STEP).extend(width).not());
        Stream sized = columns.with(OCCUPIED, beyond.top().not())
                .with(
                        LATER_ROWS,
                        beyond.dropLow(COLUMN_BITS).onlyIf(beyond.top().not()))
                .slice("sized");
        Stream rows = Serial.repeatUpTo(ROW, sized, sized.get(LATER_ROWS));
        return rows.with(STEP, Value.concat(rows.get(STEP), rows.get(ROW)).resize(Value.bitsFor(mostBits - 1L)))
                .with(PLACE, rows.tally("occupied_cells", rows.get(OCCUPIED).extend(placeWidth(mostBits))))
                .slice("cell");
    }

    /** For each block, E beats that go round the buffer, with their {@link MultiBuffer#PLACE} and {@link #FIRST_LAP}. */
    static Stream sent(Stream blocks, int mostBits) {
        int width = placeWidth(mostBits);
        Value bits = blocks.get(ControlBlock.BITS).resize(width);
        StreamField<Value> top = StreamField.bits("top_place");
        Stream jobs = blocks.with(
                        top,
                        Arithmetic.scaled(bits, TerminatedCode.LTE.outputs(), width)
                                .minus(1))
                .hold("measured");
        var walk = new Walk("circle", jobs);
        Signal place = walk.reg("place", jobs.get(FIRST_PLACE).resize(width));
        Signal lapLeft = walk.reg("lap_left", jobs.get(top).extend(width + 1));
        walk.eachStep(() -> {
            place.set(place.plus(1).onlyIf(place.ne(walk.get(top))));
            lapLeft.set(lapLeft.minus(lapLeft.top().not().extend(width + 1)));
        });
        return walk.run(jobs.get(ControlBlock.LENGTH))
                .with(MultiBuffer.PLACE, place)
                .with(FIRST_LAP, lapLeft.top().not())
                .slice("sent");
    }
}
