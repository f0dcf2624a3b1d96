package io.harqgen.hdlgen.cores.polar;

import io.harqgen.hdlgen.cores.control.ControlBlock;
import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import io.harqgen.hdlgen.stream.Walk;
import io.harqgen.model.polar.PolarTables;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** The downlink's interleaver of the K bits (TS 38.212 5.3.1.1). It walks the whole table, so a block takes 164 clocks. */
final class InputOrder {
    static final int CLOCKS = PolarTables.INPUT_ORDER.size();

    private static final int WIDTH = Value.bitsFor(CLOCKS);
    private static final StreamField<Value> ENTRY = StreamField.bits("entry", WIDTH);
    private static final StreamField<Value> SOURCE = StreamField.bits("source", WIDTH + 1);

    private InputOrder() {}

    /** For each block, K beats with the place that each interleaved bit comes from as their {@code data}. */
    static Stream forwards(Stream blocks, PolarShape shape) {
        return of(blocks, shape, entry -> entry);
    }

    /** The same from the last bit to the first, and without {@code last}. */
    static Stream backwards(Stream blocks, PolarShape shape) {
        return of(blocks, shape, entry -> CLOCKS - 1 - entry).without(Stream.LAST);
    }

    /** The table holds each entry less 164, so that adding K gives a negative number for those that a block lacks. */
    private static Stream of(Stream blocks, PolarShape shape, IntUnaryOperator order) {
        Circuit m = blocks.circuit();
        return m.module("input_order", "Lists the bits in the order of the input interleaver.", () -> {
            Stream entries = Walk.indices("entries", blocks, ENTRY, Value.constant(CLOCKS - 1L, WIDTH), CLOCKS);
            long[] words = IntStream.range(0, CLOCKS)
                    .map(order)
                    .mapToLong(entry -> PolarTables.INPUT_ORDER.get(entry) - CLOCKS + (1L << WIDTH))
                    .toArray();
            Value word = m.rom("order", WIDTH, words).read("below_k", entries.get(ENTRY), entries.ready());
            Stream fetched = entries.delay("asked").with(ENTRY, word).delay("fetched");
            Stream sources = fetched.with(
                            SOURCE,
                            fetched.get(ENTRY)
                                    .extend(WIDTH + 1)
                                    .plus(fetched.get(ControlBlock.BITS).extend(WIDTH + 1)))
                    .delay("added");
            return sources.filter(sources.get(SOURCE).top())
                    .with(Stream.DATA, sources.get(SOURCE).low(shape.bitsWidth()))
                    .slice("source");
        });
    }
}
