package io.harqgen.hdlgen.cores.turbo;

import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Stage;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Flow;
import io.harqgen.model.turbo.WindowedDesign;

/** A position that grows by a step, modulo the block's size. Like a recursion, it serves two turns in a loop of two clocks. */
public final class PlaceAccumulator {
    private PlaceAccumulator() {}

    /**
     * The place for this clock's step: {@code start} where it opens a segment, and otherwise that of the step before plus
     * its {@code stride}. The segment counts modulo its own width.
     */
    public static Place of(String name, Flow steps, Place start, Place stride, Value lastOffset) {
        Circuit m = steps.circuit();
        int width = lastOffset.width();
        Stage next = steps.stage().later(WindowedDesign.TURNS);
        Signal offset = next.reg(name + "_next_offset", width);
        Signal segment = next.reg(name + "_next_segment", start.segment().width());
        Value opening = steps.get(Steps.OPENING);
        var current = new Place(
                m.wire(name + "_offset", opening.choose(start.offset(), offset.ofEarlierBeat(WindowedDesign.TURNS))),
                m.wire(
                        name + "_segment",
                        opening.choose(start.segment(), segment.ofEarlierBeat(WindowedDesign.TURNS))));
        Value sum = m.reg(
                name + "_sum",
                current.offset().extend(width + 1).plus(stride.offset().extend(width + 1)));
        Value segments = m.reg(name + "_segments", current.segment().plus(stride.segment()));
        Value minusLength =
                m.reg(name + "_minus_length", lastOffset.extend(width + 1).not());
        Value wrapped = m.wire(name + "_wrapped", sum.plus(minusLength));
        offset.set(wrapped.top().choose(sum, wrapped).low(width));
        segment.set(wrapped.top().choose(segments, segments.plus(1)));
        return current;
    }
}
