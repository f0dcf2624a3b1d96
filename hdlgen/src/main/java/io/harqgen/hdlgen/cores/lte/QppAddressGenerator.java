package io.harqgen.hdlgen.cores.lte;

import io.harqgen.hdlgen.cores.turbo.DecoderShape;
import io.harqgen.hdlgen.cores.turbo.Interleaver;
import io.harqgen.hdlgen.cores.turbo.Place;
import io.harqgen.hdlgen.cores.turbo.PlaceAccumulator;
import io.harqgen.hdlgen.cores.turbo.Steps;
import io.harqgen.hdlgen.cores.turbo.TurboBlock;
import io.harqgen.hdlgen.dsl.Arithmetic;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.dsl.Vec;
import io.harqgen.hdlgen.stream.Flow;
import io.harqgen.hdlgen.stream.Pipelines;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import java.util.function.IntFunction;

/**
 * LTE's interleaver, for all engines at once and with no multiplier in its loop. With segments of L steps, the position of
 * step x + sL is that of step x plus L (s (f1 + 2 f2 x) + s^2 f2 L): the same offset, in another segment.
 */
final class QppAddressGenerator {
    /** The packed {@link Place}s of f1 + f2, the first difference of the positions, and of 2 f2, the second. */
    static final StreamField<Value> FIRST_STRIDE = StreamField.bits("first_stride");

    static final StreamField<Value> STRIDE_GROWTH = StreamField.bits("stride_growth");

    /** The low bits of f1, of 2 f2 and of f2 L, as many as a segment's number has. */
    static final StreamField<Value> F1 = StreamField.bits("f1");

    static final StreamField<Value> TWICE_F2 = StreamField.bits("twice_f2");
    static final StreamField<Value> F2_LENGTH = StreamField.bits("f2_length");

    private static final StreamField<Value> GROWTH = StreamField.bits("growth");
    private static final StreamField<Value> SLOPE = StreamField.bits("slope");
    private static final StreamField<Value> LINEAR = StreamField.bits("linear");
    private static final StreamField<Value> SQUARE = StreamField.bits("square");

    private QppAddressGenerator() {}

    /** See {@link Interleaver#places}. */
    static Flow of(DecoderShape shape, Flow steps, Stream block) {
        int bits = shape.segmentBits();
        Value lastOffset = block.get(TurboBlock.LAST_OFFSET);
        Place stride = PlaceAccumulator.of(
                "stride",
                steps,
                Place.unpacked(block.get(FIRST_STRIDE), shape),
                Place.unpacked(block.get(STRIDE_GROWTH), shape),
                lastOffset);
        Flow strided = stride.addedTo(steps)
                .with(
                        GROWTH,
                        product(block.get(TWICE_F2), steps.get(Steps.OFFSET).resize(bits)))
                .next("strided");
        var origin = new Place(lastOffset.like(0), Value.constant(0, bits));
        Place position = PlaceAccumulator.of("position", strided, origin, Place.of(strided), lastOffset);
        Flow placed = position.addedTo(strided)
                .with(SLOPE, block.get(F1).plus(strided.get(GROWTH)))
                .next("placed");

        int engines = shape.design().engines();
        Value turn = placed.get(Steps.TURN);
        Flow shifted = placed.with(LINEAR, Value.concat(engines, engine -> times(placed.get(SLOPE), engine, turn, 1)))
                .with(SQUARE, Value.concat(engines, engine -> times(block.get(F2_LENGTH), engine, turn, 2)))
                .next("shifted");
        Place first = Place.of(shifted);
        Vec segments = Vec.split(shifted.get(LINEAR), engines)
                .zip(Vec.split(shifted.get(SQUARE), engines), Value::plus)
                .map(shift -> shift.plus(first.segment()).and(block.get(TurboBlock.LAST_SEGMENT)));
        return shifted.with(Interleaver.OFFSET, first.offset())
                .with(Interleaver.SEGMENTS, segments.toValue())
                .next("spread");
    }

    private static Value product(Value a, Value b) {
        return Vec.of(Pipelines.partialProducts(a, b, a.width())).reduce(Value::plus);
    }

    /** A factor times a power of the segment that an engine has in this turn. */
    private static Value times(Value factor, int engine, Value turn, int power) {
        IntFunction<Value> scaled = segment -> Arithmetic.scaled(
                factor, (power == 1 ? segment : segment * segment) % (1 << factor.width()), factor.width());
        return turn.choose(scaled.apply(2 * engine + 1), scaled.apply(2 * engine));
    }
}
