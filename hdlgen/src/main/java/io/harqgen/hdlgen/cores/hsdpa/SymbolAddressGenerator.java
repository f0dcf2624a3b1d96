package io.harqgen.hdlgen.cores.hsdpa;

import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import io.harqgen.hdlgen.stream.Walk;
import io.harqgen.model.bits.Permutation;
import io.harqgen.model.hsdpa.BlockInterleaver;

/**
 * The symbols of an interval in the order in which they are sent. Each takes, for every pair of its bits, one column of
 * the block interleaver at two neighbouring rows.
 */
final class SymbolAddressGenerator {
    /** The symbol's channelization code. */
    static final StreamField<Value> CODE = StreamField.bits("code");

    /** Its column of the block interleaver, 0 to 29. */
    static final StreamField<Value> COLUMN = StreamField.bits("column");

    /** Its pair of rows, 0 to 15. */
    static final StreamField<Value> PAIR = StreamField.bits("pair");

    private static final int PAIR_BITS = 4;

    private SymbolAddressGenerator() {}

    /** Beats with {@link #CODE}, {@link #COLUMN} and {@link #PAIR}. A refused frame has one. */
    static Stream of(Stream jobs, HsdschSettings hsdsch) {
        Circuit m = jobs.circuit();
        Permutation columns = BlockInterleaver.UMTS_COLUMNS;
        var walk = new Walk("symbol", jobs);
        Value codes = walk.get(StreamField.of(hsdsch.codes()));
        Signal pair = walk.reg("pair", Value.constant(0, PAIR_BITS));
        Signal turn = walk.reg("turn", Value.constant(0, Value.bitsFor(columns.size())));
        Signal code = walk.reg("code", codes.like(0));
        Value lastTurn = turn.eq(columns.size() - 1L);
        walk.eachStep(() -> {
            pair.set(pair.plus(1));
            m.when(pair.eq((1 << PAIR_BITS) - 1), () -> {
                turn.set(turn.plus(1).onlyIf(lastTurn.not()));
                code.set(code.plus(lastTurn.extend(code.width())));
            });
        });
        // A column is 16 beats long, so this is up to date before its end.
        Value finalColumn = m.reg("final_column", lastTurn.and(code.plus(1).eq(codes)));
        return walk.until(jobs.bad(), finalColumn.and(pair.eq((1 << PAIR_BITS) - 2)))
                .with(CODE, code)
                .with(PAIR, pair)
                .with(
                        COLUMN,
                        m.table(
                                "column",
                                turn,
                                turn.width(),
                                number -> number < columns.size() ? columns.source(number) : 0));
    }
}
