package io.harqgen.hdlgen.cores.hsdpa;

import io.harqgen.hdlgen.cores.bits.FrameInterleaver;
import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.MultiBuffer;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.Walk;
import io.harqgen.model.bits.Permutation;
import java.util.List;

/** The addresses of a block interleaver. It goes down each column until the frame ends, so it needs no division. */
final class BlockAddressGenerator {
    private BlockAddressGenerator() {}

    /** Beats with address and last, for each job with {@code top}, the frame's last address. */
    static Stream of(Stream jobs, Permutation columns) {
        Circuit m = jobs.circuit();
        int count = columns.size();
        int addressWidth = jobs.get("top").width();
        int width = Math.max(addressWidth, Value.bitsFor(2L * count)) + 2;
        List<Stream> copies = jobs.fork("column_job", "index_job");

        Stream turns = Walk.indices(
                "turn", copies.get(0), "number", Value.constant(count - 1L, Value.bitsFor(count - 1L)), count);
        Value column = m.table(
                "column",
                turns.get("number"),
                Value.bitsFor(count - 1L),
                turn -> turn < count ? columns.source(turn) : 0);
        Stream listed = turns.with("column", column).delay("listed");
        Stream measured = listed.with(
                        "below",
                        listed.get("top")
                                .extend(width)
                                .minus(listed.get("column").extend(width)))
                .delay("measured");
        // Their signs show that a column has one cell, and that two are left of it.
        Stream heads = measured.filter(measured.get("below").top().not())
                .with("single", measured.get("below").minus(count).top())
                .with("left", measured.get("below").minus(2L * count))
                .slice("head");

        var down = new Walk("down", heads);
        Signal address = down.reg("address", heads.get("column").resize(addressWidth));
        Signal left = down.reg("left", heads.get("left"));
        down.eachStep(() -> {
            address.set(address.plus(Value.constant(count, width).low(addressWidth)));
            left.set(left.minus(count));
        });
        Stream cells = down.until(heads.get("single"), left.top())
                .only()
                .with("cell", address)
                .skid("cell");

        Stream counting = copies.get(1).hold("counting");
        Stream natural = Walk.indices("natural", counting, "index", counting.get("top"), 1);
        Stream both = natural.join("both", cells);
        return both.with(
                        MultiBuffer.ADDRESS,
                        both.get(FrameInterleaver.INTERLEAVED).choose(both.get("cell"), both.get("index")))
                .slice("out");
    }
}
