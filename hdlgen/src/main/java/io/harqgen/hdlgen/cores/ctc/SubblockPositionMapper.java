package io.harqgen.hdlgen.cores.ctc;

import io.harqgen.hdlgen.cores.harq.SoftCombiner;
import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.MultiBuffer;
import io.harqgen.hdlgen.stream.Pipelines;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import io.harqgen.hdlgen.stream.Walk;
import io.harqgen.model.ctc.CtcSize;
import java.util.ArrayList;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Where the sub-block interleaver puts each position a, worked out directly so that undoing it needs no second buffer.
 * The place is the row, a / 2^m, plus the cells of all the columns that are read earlier. For each bit i below m that is
 * set in a, those are the positions that agree with a below bit i and have 0 there: N / 2^(i+1) of them, and one more if
 * a mod 2^i is less than N mod 2^(i+1).
 */
final class SubblockPositionMapper {
    private static final StreamField<Value> CELLS = StreamField.bits("cells");
    private static final StreamField<Value> COLUMN_BITS = StreamField.bits("column_bits");
    private static final StreamField<Value> POSITION = StreamField.bits("position");
    private static final StreamField<Value> ROW = StreamField.bits("row");
    private static final StreamField<Value> COLUMN = StreamField.bits("column");
    private static final StreamField<Value> SPILLS = StreamField.bits("spills");

    private SubblockPositionMapper() {}

    /** N beats with address and last for each job with {@code last_word} = N - 1. */
    static Stream of(Stream jobs, CtcSizes sizes) {
        Circuit m = jobs.circuit();
        int most = sizes.largest().m();
        int width = Value.bitsFor(sizes.largest().n());
        Value code = jobs.get(sizes.setting());
        Stream shaped = jobs.with(CELLS, sizes.lookup(m, "cells", code, width, CtcSize::n))
                .with(COLUMN_BITS, sizes.lookup(m, "column_bits", code, CtcSize::m))
                .hold("shape");
        Stream positions = Walk.indices("natural", shaped, POSITION, shaped.get(SoftCombiner.LAST_WORD), 2);
        Value a = positions.get(POSITION).extend(width);
        Value n = positions.get(CELLS);
        Value columnBits = positions.get(COLUMN_BITS);
        Stream marked = positions
                .with(ROW, a.shiftRight(columnBits).low(2))
                .with(COLUMN, Value.concat(most, i -> a.bit(i).and(columnBits.gt(i))))
                .with(
                        SPILLS,
                        Value.concat(
                                most,
                                i -> a.low(i + 1)
                                        .and(a.low(i + 1).like((1L << i) - 1))
                                        .lt(n.low(i + 1))))
                .delay("marked");
        var terms = new ArrayList<Value>();
        Value column = marked.get(COLUMN);
        IntStream.range(0, most)
                .forEach(i -> terms.add(
                        marked.get(CELLS).dropLow(i + 1).onlyIf(column.bit(i)).extend(width)));
        terms.add(marked.get(ROW));
        IntStream.range(0, most)
                .forEach(i -> terms.add(marked.get(SPILLS).bit(i).and(column.bit(i))));
        return Pipelines.summed("place", marked, Map.of(MultiBuffer.ADDRESS, terms));
    }
}
