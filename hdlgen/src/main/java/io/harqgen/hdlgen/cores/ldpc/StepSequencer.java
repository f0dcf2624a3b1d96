package io.harqgen.hdlgen.cores.ldpc;

import static io.harqgen.hdlgen.cores.ldpc.LdpcEncoder.COLUMN;
import static io.harqgen.hdlgen.cores.ldpc.LdpcEncoder.COLUMN_BITS;
import static io.harqgen.hdlgen.cores.ldpc.LdpcEncoder.FIRST_COLUMN;
import static io.harqgen.hdlgen.cores.ldpc.LdpcEncoder.LAST_COLUMN;
import static io.harqgen.hdlgen.cores.ldpc.LdpcEncoder.LIMIT_COLUMN;
import static io.harqgen.model.circular.BaseGraph.CORE_ROWS;
import static io.harqgen.model.circular.BaseGraph.PUNCTURED_COLUMNS;

import io.harqgen.hdlgen.cores.ldpc.EncoderProgram.Step;
import io.harqgen.hdlgen.dsl.Rom;
import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import io.harqgen.hdlgen.stream.Walk;
import java.util.List;

/**
 * Picks the steps of the {@link EncoderProgram} that a job's columns need; a step that is left out costs a clock at most.
 *
 * <p>It takes jobs with the graph, {@link SizeTables#SIZE} and the range of {@link LdpcEncoder}. It gives a beat for each
 * step, with the size, {@link LdpcEncoder#COLUMN} and the fields below. A bad job gives column 0 alone.
 */
final class StepSequencer {
    /** Where the step's terms start, among those of all the graphs in turn. */
    static final StreamField<Value> FIRST_TERM = StreamField.bits("first_term");

    static final StreamField<Value> TERMS = StreamField.bits("terms");

    /** The result leaves the encoder. */
    static final StreamField<Value> SENDS = StreamField.flag("sends");

    /** The result goes to the store, in {@link #TARGET}. */
    static final StreamField<Value> STORES = StreamField.flag("stores");

    static final StreamField<Value> TARGET = StreamField.bits("target");

    /** The step may begin only once all earlier results are stored. */
    static final StreamField<Value> WAITS = StreamField.flag("waits");

    private static final StreamField<Value> WRAPS = StreamField.flag("wraps");
    private static final StreamField<Value> TOP_COLUMN = StreamField.bits("top_column");
    private static final StreamField<Value> NEEDS_PARITY = StreamField.flag("needs_parity");
    private static final StreamField<Value> ROW_SUM = StreamField.flag("row_sum");
    private static final StreamField<Value> FROM_FIRST = StreamField.flag("from_first");
    private static final StreamField<Value> UP_TO_LAST = StreamField.flag("up_to_last");

    private static final int FIRST_TERM_BITS = 9;
    private static final int TERMS_BITS = 5;
    private static final int STORES_BIT = FIRST_TERM_BITS + TERMS_BITS;
    private static final int WAITS_BIT = STORES_BIT + 1;
    private static final int CORE_ROW_BITS = 2;

    private StepSequencer() {}

    static Stream of(Stream jobs, LdpcCodes codes) {
        Stream columns = columns(planned(jobs, codes));
        Rom rom = jobs.circuit().rom("steps", WAITS_BIT + 1, entries(codes));
        Value column = columns.get(COLUMN);
        Value address = Value.concat(column, columns.get(LdpcCodes.GRAPH)).low(rom.addressWidth());
        Value entry = rom.read("step", address, columns.ready());
        // The sums of the core rows have the numbers -4 to -1, and no column's number has both its top bits set.
        Stream placed = columns.with(ROW_SUM, column.top().and(column.bit(COLUMN_BITS - 2)))
                .with(FROM_FIRST, column.ge(columns.get(FIRST_COLUMN)))
                .with(UP_TO_LAST, columns.get(WRAPS).and(column.le(columns.get(LAST_COLUMN))))
                .delay("placed");
        Value inRange = placed.get(FROM_FIRST).or(placed.get(UP_TO_LAST)).or(placed.last());
        Stream steps = placed.with(SENDS, inRange.and(placed.get(ROW_SUM).not()))
                .with(FIRST_TERM, entry.low(FIRST_TERM_BITS))
                .with(TERMS, entry.slice(FIRST_TERM_BITS, TERMS_BITS))
                .with(STORES, entry.bit(STORES_BIT))
                .with(WAITS, entry.bit(WAITS_BIT))
                .with(TARGET, target(placed))
                .delay("fetched");
        return steps.filter(steps.get(SENDS).or(steps.get(STORES)))
                .keeping(SizeTables.SIZE, COLUMN, FIRST_TERM, TERMS, SENDS, STORES, TARGET, WAITS)
                .slice("out");
    }

    private static Stream planned(Stream jobs, LdpcCodes codes) {
        Stream ranged = jobs.with(WRAPS, jobs.get(LAST_COLUMN).lt(jobs.get(FIRST_COLUMN)))
                .hold("ranged");
        Value highest = ranged.get(WRAPS).choose(ranged.get(LIMIT_COLUMN), ranged.get(LAST_COLUMN));
        Value firstParity = codes.ofGraph(ranged, graph -> graph.informationColumns() - PUNCTURED_COLUMNS);
        Value legal = ranged.bad().not();
        return ranged.with(TOP_COLUMN, highest.onlyIf(legal))
                .with(NEEDS_PARITY, highest.ge(firstParity.extend(COLUMN_BITS)).and(legal))
                .hold("planned");
    }

    /** A beat for each column up to the highest wanted, after one for each core row if that is a parity column. */
    private static Stream columns(Stream jobs) {
        Value start =
                Value.constant((1 << COLUMN_BITS) - CORE_ROWS, COLUMN_BITS).onlyIf(jobs.get(NEEDS_PARITY));
        var walk = new Walk("walk", jobs);
        Signal column = walk.reg("column", start);
        Signal next = walk.reg("next", start.or(start.like(1)));
        walk.eachStep(() -> {
            column.set(next);
            next.set(next.plus(1));
        });
        return walk.until(jobs.get(TOP_COLUMN).eq(0), next.eq(walk.get(TOP_COLUMN)))
                .with(COLUMN, column);
    }

    /** In both graphs the number of the first parity column is a multiple of 4, as is that of the first sum. */
    private static Value target(Stream steps) {
        Value slots = steps.get(ROW_SUM)
                .choose(
                        Value.constant(EncoderProgram.SUM_SLOTS, EncoderProgram.SLOT_BITS),
                        Value.constant(EncoderProgram.PARITY_SLOTS, EncoderProgram.SLOT_BITS));
        return Value.concat(steps.get(COLUMN).low(CORE_ROW_BITS), slots.dropLow(CORE_ROW_BITS));
    }

    private static long[] entries(LdpcCodes codes) {
        long[] entries = new long[codes.graphs().size() << COLUMN_BITS];
        long firstTerm = 0;
        for (int graph = 0; graph < codes.graphs().size(); graph++) {
            List<Step> steps = EncoderProgram.of(codes.graphs().get(graph));
            for (Step step : steps) {
                entries[(graph << COLUMN_BITS) + Math.floorMod(step.column(), 1 << COLUMN_BITS)] = firstTerm
                        | ((long) step.terms().size() << FIRST_TERM_BITS)
                        | (step.stores() ? 1L << STORES_BIT : 0)
                        | (step.waits() ? 1L << WAITS_BIT : 0);
                firstTerm += step.terms().size();
            }
        }
        return entries;
    }
}
