package io.harqgen.hdlgen.cores.polar;

import io.harqgen.hdlgen.cores.control.ControlBlock;
import io.harqgen.hdlgen.dsl.Arithmetic;
import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.dsl.Vec;
import io.harqgen.hdlgen.stream.Flow;
import io.harqgen.hdlgen.stream.Fork;
import io.harqgen.hdlgen.stream.MultiBuffer;
import io.harqgen.hdlgen.stream.Slots;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import io.harqgen.hdlgen.stream.Walk;

/** Keeps each decision of a block, and then follows all paths back from the end, a place a clock. */
final class PathTracer {
    private static final StreamField<Value> AT_SORT = StreamField.flag("at_sort");

    private PathTracer() {}

    /** The decisions as writes to the trace: one for each data place, and last the sort. They cannot wait. */
    static Stream writes(Flow decisions, ListShape shape) {
        Flow kept = decisions.filter(decisions.get(PlaceFinder.PARITY).not());
        Value bits = kept.get(PathStates.BITS);
        Stream writes = kept.with(
                        Stream.DATA,
                        shape.hasList() ? Value.concat(bits, numbers(kept.get(PathStates.PARENTS), shape)) : bits)
                .toStream("traced");
        return writes.with(
                MultiBuffer.PLACE,
                writes.tally("traced_places", Value.constant(1, shape.code().bitsWidth())));
    }

    /** For each block, K beats with their {@link MultiBuffer#PLACE} in it, and the bit of each path there, the best path lowest. */
    static Stream of(Stream writes, Stream blocks, ListShape shape) {
        var jobs = new Fork(blocks);
        Stream read = MultiBuffer.of(
                "trace",
                writes,
                backwards(jobs.branch("trace_job")),
                shape.code().mostBits() + 1,
                2);
        // Only an uplink's list fills several block RAMs, which want a plain register behind them.
        Stream back = (shape.hasList() && shape.code().isUplink() ? read.delay("step_read") : read).slice("step_back");
        Value bits = back.data().low(shape.paths());
        Stream followed = back.with(
                Stream.DATA, shape.hasList() ? Value.concat(shape.paths(), rank -> followed(back, rank, shape)) : bits);
        Stream places = followed.filter(back.get(AT_SORT).not()).stage("followed");
        if (shape.code().isUplink()) {
            return places;
        }
        Stream sources = InputOrder.backwards(jobs.branch("order_job"), shape.code());
        Stream ordered = Slots.take("ordered", places, sources, Value.TRUE, Value.TRUE);
        return ordered.with(MultiBuffer.PLACE, ordered.data()).with(Stream.DATA, places.data());
    }

    private static Value numbers(Value parents, ListShape shape) {
        return Vec.split(parents, shape.paths())
                .map(parent -> Arithmetic.picked(parent, slot -> Value.constant(slot, shape.slotWidth())))
                .toValue();
    }

    private static Stream backwards(Stream blocks) {
        var walk = new Walk("backwards", blocks);
        Signal place = walk.reg("place", blocks.get(ControlBlock.BITS));
        Signal atSort = walk.reg("at_sort", Value.TRUE);
        walk.eachStep(() -> {
            place.set(place.minus(1));
            atSort.set(0);
        });
        return walk.until(Value.FALSE, place.eq(1))
                .with(MultiBuffer.PLACE, place)
                .with(AT_SORT, atSort);
    }

    /** The bit of the path that ends with some rank. The sort's decision gives its last slot. */
    private static Value followed(Stream back, int rank, ListShape shape) {
        Signal slot = back.circuit().reg("slot_of" + rank, shape.slotWidth()).init(rank);
        Vec parents = Vec.split(back.data().dropLow(shape.paths()), shape.paths());
        back.circuit().when(back.fire(), () -> slot.set(back.last().choose(slot.like(rank), parents.get(slot))));
        return Vec.split(back.data().low(shape.paths()), shape.paths()).get(slot);
    }
}
