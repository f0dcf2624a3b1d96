package io.harqgen.hdlgen.cores.hsdpa;

import io.harqgen.hdlgen.cores.bits.FrameInterleaver;
import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Fork;
import io.harqgen.hdlgen.stream.MultiBuffer;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import io.harqgen.hdlgen.stream.Walk;
import io.harqgen.model.bits.Permutation;

/** The addresses of a block interleaver. It goes down each column until the frame ends, so it needs no division. */
final class BlockAddressGenerator {
    static final StreamField<Value> TOP = StreamField.bits("top");

    private static final StreamField<Value> NUMBER = StreamField.bits("number");
    private static final StreamField<Value> COLUMN = StreamField.bits("column");
    private static final StreamField<Value> BELOW = StreamField.bits("below");
    private static final StreamField<Value> SINGLE = StreamField.flag("single");
    private static final StreamField<Value> LEFT = StreamField.bits("left");
    private static final StreamField<Value> CELL = StreamField.bits("cell");
    private static final StreamField<Value> INDEX = StreamField.bits("index");

    private BlockAddressGenerator() {}

    /** Beats with address and last, for each job with {@code top}, the frame's last address. */
    static Stream of(Stream jobs, Permutation columns) {
        Circuit m = jobs.circuit();
        int count = columns.size();
        int addressWidth = jobs.get(TOP).width();
        int width = Math.max(addressWidth, Value.bitsFor(2L * count)) + 2;
        var copies = new Fork(jobs);
        Stream columnJob = copies.branch("column_job");
        Stream indexJob = copies.branch("index_job");

        Stream turns =
                Walk.indices("turn", columnJob, NUMBER, Value.constant(count - 1L, Value.bitsFor(count - 1L)), count);
        Value column = m.table(
                "column",
                turns.get(NUMBER),
                Value.bitsFor(count - 1L),
                turn -> turn < count ? columns.source(turn) : 0);
        Stream listed = turns.with(COLUMN, column).delay("listed");
        Stream measured = listed.with(
                        BELOW,
                        listed.get(TOP).extend(width).minus(listed.get(COLUMN).extend(width)))
                .delay("measured");
        // Their signs show that a column has one cell, and that two are left of it.
        Stream heads = measured.filter(measured.get(BELOW).top().not())
                .with(SINGLE, measured.get(BELOW).minus(count).top())
                .with(LEFT, measured.get(BELOW).minus(2L * count))
                .slice("head");

        var down = new Walk("down", heads);
        Signal address = down.reg("address", heads.get(COLUMN).resize(addressWidth));
        Signal left = down.reg("left", heads.get(LEFT));
        down.eachStep(() -> {
            address.set(address.plus(Value.constant(count, width).low(addressWidth)));
            left.set(left.minus(count));
        });
        Stream cells = down.until(heads.get(SINGLE), left.top())
                .only()
                .with(CELL, address)
                .skid("cell");

        Stream counting = indexJob.hold("counting");
        Stream natural = Walk.indices("natural", counting, INDEX, counting.get(TOP), 1);
        Stream both = natural.join("both", cells);
        return both.with(
                        MultiBuffer.PLACE,
                        both.get(FrameInterleaver.INTERLEAVED).choose(both.get(CELL), both.get(INDEX)))
                .slice("out");
    }
}
