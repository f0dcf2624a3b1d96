package io.harqgen.hdlgen.cores.ctc;

import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.MultiBuffer;
import io.harqgen.hdlgen.stream.Pipelines;
import io.harqgen.hdlgen.stream.Stream;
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
    private SubblockPositionMapper() {}

    /** N beats with address and last for each job with {@code last_word} = N - 1. */
    static Stream of(Stream jobs, CtcSizes sizes) {
        Circuit m = jobs.circuit();
        int most = sizes.largest().m();
        int width = Value.bitsFor(sizes.largest().n());
        Value code = jobs.get(sizes.setting());
        Stream shaped = jobs.with("cells", sizes.lookup(m, "cells", code, width, CtcSize::n))
                .with("column_bits", sizes.lookup(m, "column_bits", code, CtcSize::m))
                .hold("shape");
        Stream positions = Walk.indices("natural", shaped, "position", shaped.get("last_word"), 2);
        Value a = positions.get("position").extend(width);
        Value n = positions.get("cells");
        Value columnBits = positions.get("column_bits");
        Stream marked = positions
                .with("row", a.shiftRight(columnBits).low(2))
                .with("column", Value.concat(most, i -> a.bit(i).and(columnBits.gt(i))))
                .with(
                        "spills",
                        Value.concat(
                                most,
                                i -> a.low(i + 1)
                                        .and(a.low(i + 1).like((1L << i) - 1))
                                        .lt(n.low(i + 1))))
                .delay("marked");
        var terms = new ArrayList<Value>();
        Value column = marked.get("column");
        IntStream.range(0, most)
                .forEach(i -> terms.add(
                        marked.get("cells").dropLow(i + 1).onlyIf(column.bit(i)).extend(width)));
        terms.add(marked.get("row"));
        IntStream.range(0, most)
                .forEach(i -> terms.add(marked.get("spills").bit(i).and(column.bit(i))));
        return Pipelines.summed("place", marked, Map.of(MultiBuffer.ADDRESS, terms));
    }
}
