package io.harqgen.hdlgen.cores.ctc;

import io.harqgen.hdlgen.cores.turbo.DecoderShape;
import io.harqgen.hdlgen.cores.turbo.Interleaver;
import io.harqgen.hdlgen.cores.turbo.Place;
import io.harqgen.hdlgen.cores.turbo.PlaceAccumulator;
import io.harqgen.hdlgen.cores.turbo.Steps;
import io.harqgen.hdlgen.cores.turbo.TurboBlock;
import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Flow;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import io.harqgen.model.ctc.CtcEncoder;
import io.harqgen.model.ctc.CtcSize;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/** The CTC interleaver for a decoder, in both halves of a block at once. P(j) grows by one of four strides. */
final class CtcAddressGenerator {
    private static final StreamField<Value> PHASE = StreamField.bits("phase");
    private static final StreamField<Value> STRIDE = StreamField.bits("stride");
    private static final StreamField<Value> START = StreamField.bits("start");

    private static final int PHASES = 4;

    private CtcAddressGenerator() {}

    /** See {@link Interleaver#places}. */
    static Flow of(DecoderShape shape, CtcSizes sizes, Flow steps, Stream block) {
        Circuit m = steps.circuit();
        BiFunction<String, ToIntFunction<CtcSize>, Value> position = (name, figure) -> m.reg(
                name,
                sizes.lookup(
                        m,
                        name + "_table",
                        block.get(sizes.setting()),
                        shape.offsetBits() + shape.segmentBits(),
                        size -> Place.code(Math.floorMod(figure.applyAsInt(size), size.n()), size.n() / 2, shape)));
        List<Value> strides = IntStream.range(0, PHASES)
                .mapToObj(phase -> position.apply(
                        "stride" + phase, size -> size.p0() + size.offset(phase + 1) - size.offset(phase)))
                .toList();
        Value firstStart =
                position.apply("start0", size -> CtcEncoder.interleaver(size).source(0));
        Value secondStart =
                position.apply("start1", size -> CtcEncoder.interleaver(size).source(size.n() / 2));

        // Half a block is an even number of steps, but not always a multiple of 4.
        Value lastOffset = block.get(TurboBlock.LAST_OFFSET);
        Value offset = steps.get(Steps.OFFSET);
        Value shifted = steps.get(Steps.TURN).and(lastOffset.bit(1).not());
        Flow phased = steps.with(
                        PHASE, Value.concat(offset.bit(0), offset.bit(1).xor(shifted)))
                .next("phased");
        Flow chosen = phased.with(STRIDE, phased.get(PHASE).select(strides))
                .with(START, phased.get(Steps.TURN).choose(secondStart, firstStart))
                .next("chosen");
        Place place = PlaceAccumulator.of(
                "position",
                chosen,
                Place.unpacked(chosen.get(START), shape),
                Place.unpacked(chosen.get(STRIDE), shape),
                lastOffset);
        return chosen.with(Interleaver.OFFSET, place.offset())
                .with(Interleaver.SEGMENTS, place.segment())
                .with(Interleaver.SWAP, chosen.get(Steps.OFFSET).bit(0).not());
    }
}
