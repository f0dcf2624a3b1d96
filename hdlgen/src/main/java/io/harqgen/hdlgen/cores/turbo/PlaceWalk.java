package io.harqgen.hdlgen.cores.turbo;

import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.Walk;

/** The places of a block in natural order, for loading and unloading it. */
final class PlaceWalk {
    private PlaceWalk() {}

    /** A beat with a {@link Place} for each step, then {@code tailBeats} from place 0 on with {@link BlockLoader#IS_TAIL}. */
    static Stream of(String name, Stream jobs, int tailBeats) {
        Stream own = jobs.only(TurboBlock.LAST_OFFSET, TurboBlock.LAST_SEGMENT, TurboBlock.ODD);
        Value odd = jobs.get(TurboBlock.ODD);
        int width = own.get(TurboBlock.LAST_OFFSET).width();
        var walk = new Walk(name, own);
        Signal offset = walk.reg("offset", odd.extend(width));
        // One ahead, so that a segment's end is known a clock early.
        Signal next = walk.reg("next", Value.concat(odd.not(), odd).extend(width));
        Signal segment = walk.reg("segment", own.get(TurboBlock.LAST_SEGMENT).like(0));
        Signal atEnd = walk.reg("at_end", Value.FALSE);
        Signal tail = walk.reg("tail", Value.FALSE);
        Value nearEnd = jobs.circuit().wire(name + "_near_end", next.eq(walk.get(TurboBlock.LAST_OFFSET)));
        Value lastSegment =
                jobs.circuit().wire(name + "_in_last_segment", segment.eq(walk.get(TurboBlock.LAST_SEGMENT)));
        walk.eachStep(() -> {
            atEnd.set(nearEnd);
            offset.set(next.onlyIf(atEnd.not()));
            next.set(atEnd.choose(next.like(1), next.plus(1)));
            segment.set(segment.plus(atEnd.extend(segment.width())));
            tail.set(tail.or(atEnd.and(lastSegment)));
        });
        Value penultimate = tailBeats == 0
                ? nearEnd.and(lastSegment)
                : tail.and(offset.low(Value.bitsFor(tailBeats - 1L)).eq(tailBeats - 2));
        return new Place(offset, segment)
                .addedTo(walk.until(Value.FALSE, penultimate))
                .with(BlockLoader.IS_TAIL, tailBeats == 0 ? Value.FALSE : tail);
    }
}
