package io.harqgen.hdlgen.cores.nr;

import io.harqgen.hdlgen.cores.harq.BlockCombiner;
import io.harqgen.hdlgen.dsl.Arithmetic;
import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.dsl.Vec;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import io.harqgen.hdlgen.stream.Walk;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Undoes the bit interleaver. The symbols of a round are the columns of a matrix, and each row of it is then eight
 * neighbours in one part of the selection.
 *
 * <p>It takes a job for each code block, with the fields of {@link NrLlrLocator#planned} and {@code last} on a frame's
 * final one, and a symbol's LLRs a beat. It gives a beat for each round, whose {@code data} is the rows side by side. The
 * frame's final round has {@code bad} if the input had it or did not end there.
 */
final class NrLlrTransposer {
    private static final int LANES = BlockCombiner.LANES;

    /** A single 1, at the symbol's column. */
    private static final StreamField<Value> COLUMN = StreamField.bits("column");

    private static final StreamField<Value> ENDS_ROUND = StreamField.flag("ends_round");
    private static final StreamField<Value> FINAL_BLOCK = StreamField.flag("final_block");

    private NrLlrTransposer() {}

    static Stream of(Stream jobs, Stream in, int parts) {
        Circuit m = in.circuit();
        Stream symbols = in.cutTo("arriving", slots(jobs)).slice("symbol");
        Signal full = m.reg("round_valid", 1).init(0);
        Stream rounds = Stream.of(m, "round", full);
        symbols.readyWhen(rounds.ready().or(full.not()));
        m.when(symbols.ready(), () -> full.set(symbols.valid().and(symbols.get(ENDS_ROUND))));
        List<Vec> columns = IntStream.range(0, LANES)
                .mapToObj(column -> m.reg(
                        "column" + column,
                        symbols.data(),
                        symbols.fire().and(symbols.get(COLUMN).bit(column))))
                .map(symbol -> Vec.split(symbol, parts))
                .toList();
        Value rows = Value.concat(
                parts, part -> Value.concat(LANES, column -> columns.get(column).get(part)));
        return rounds.with(Stream.DATA, rows)
                .with(Stream.BAD, m.reg("round_bad", symbols.bad(), symbols.ready()))
                .hold("matrix");
    }

    /** A beat for each symbol that is due, with {@code last} at the end of the frame. */
    private static Stream slots(Stream jobs) {
        var walk = new Walk("slot", jobs.with(FINAL_BLOCK, jobs.last()));
        Value singly = walk.get(NrLlrLocator.SINGLY);
        Signal column = walk.reg("column", Value.constant(1, LANES));
        walk.eachStep(() -> column.set(singly.choose(column, column.rotateLeft(1))));
        Stream slots = walk.run(jobs.get(NrLlrLocator.SYMBOLS).onlyIf(jobs.bad().not()));
        return slots.with(COLUMN, column)
                .with(ENDS_ROUND, Arithmetic.any(List.of(singly, column.top(), slots.last())))
                .with(Stream.LAST, slots.last().and(slots.get(FINAL_BLOCK)))
                .keeping(COLUMN, ENDS_ROUND)
                .slice("due");
    }
}
