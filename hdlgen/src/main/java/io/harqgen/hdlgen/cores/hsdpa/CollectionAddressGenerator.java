package io.harqgen.hdlgen.cores.hsdpa;

import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Calculation;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;

/**
 * Walks through one stream's cells of the collection matrix. A column is counted as a line of 15 and a place in that
 * line, since a line is a row of the block interleaver.
 */
final class CollectionAddressGenerator {
    /** The cell's row, which is the bit within a symbol. */
    static final StreamField<Value> ROW = StreamField.bits("row");

    /** The cell's column, divided by 15. */
    static final StreamField<Value> LINE = StreamField.bits("line");

    /** The cell's column, modulo 15. */
    static final StreamField<Value> PLACE = StreamField.bits("place");

    static final int LINE_COLUMNS = 15;

    private final Value fullRows;
    private final Value lastRow;
    private final Value anyTall;
    private final Calculation.Division lastTall;
    private final Value parityStartsLate;

    /** Adds what the walks need to a calculation. */
    CollectionAddressGenerator(Calculation steps, HarqPlanner.Plan plan, Value symbolBits) {
        fullRows = plan.fullRows();
        lastRow = steps.let("last_row", symbolBits.minus(1).resize(fullRows.width()));
        anyTall = steps.let("any_tall", plan.tallColumns().ne(0));
        Value columns = plan.tallColumns();
        lastTall = steps.divide(
                "last_tall",
                steps.let("tall_less_one", columns.minus(1)),
                Value.constant(LINE_COLUMNS, 4),
                columns.width() - 4);
        parityStartsLate = steps.let("parity_starts_late", anyTall.and(fullRows.eq(lastRow)));
    }

    /** The beats of a stream with the {@link #ROW}, {@link #PLACE} and {@link #LINE} of each kept bit. */
    Stream placed(String name, int stream, Stream bits, Value running) {
        Circuit m = bits.circuit();
        boolean parity = stream > 0;
        Signal row = m.reg(name + "_row", fullRows.width());
        Signal place = m.reg(name + "_place", lastTall.remainder().width());
        Signal line = m.reg(name + "_line", lastTall.quotient().width());
        Signal tall = m.reg(name + "_tall", 1);
        // Each parity stream walks all parity cells, and passes over the other's.
        Signal passing = m.reg(name + "_passing", 2);
        Stream out = bits.passWhen(name + "_open", parity ? passing.eq(0) : Value.TRUE);
        Value taken = out.fire().and(bits.get(RateMatchingStage.KEPT));

        Value staysTall = m.wire(
                name + "_stays_tall",
                tall.and(place.eq(lastTall.remainder())
                        .and(line.eq(lastTall.quotient()))
                        .not()));
        Value columnEnds = row.eq(parity ? lastRow : fullRows.minus(tall.not().extend(row.width())));
        // If the tall columns have no parity cell, the walk starts by passing over the last cell of the last of them.
        Value late = parity ? parityStartsLate : Value.FALSE;
        m.when(running.not(), () -> {
                    row.set(parity ? fullRows.plus(anyTall.and(late.not()).extend(row.width())) : row.like(0));
                    place.set(lastTall.remainder().onlyIf(late));
                    line.set(lastTall.quotient().onlyIf(late));
                    tall.set(anyTall);
                    passing.set(late.extend(2).plus(stream == 1 ? 1 : 0));
                })
                .elseWhen(parity ? taken.or(passing.ne(0)) : taken, () -> {
                    passing.set(passing.eq(0).choose(passing.like(1), passing.minus(1)));
                    row.set(row.plus(1));
                    m.when(columnEnds, () -> {
                        row.set(parity ? fullRows.plus(staysTall.extend(row.width())) : row.like(0));
                        tall.set(staysTall);
                        place.set(place.plus(1).onlyIf(place.ne(LINE_COLUMNS - 1)));
                        m.when(place.eq(LINE_COLUMNS - 1), () -> line.set(line.plus(1)));
                    });
                });
        return out.with(ROW, row).with(PLACE, place).with(LINE, line);
    }
}
