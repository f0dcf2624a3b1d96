package io.harqgen.hdlgen.cores.polar;

import io.harqgen.hdlgen.cores.control.ControlBlock;
import io.harqgen.hdlgen.dsl.Arithmetic;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Calculation;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import io.harqgen.model.polar.PolarCode;

/** Works out a block's N, and which of its bits are sent (TS 38.212 5.3.1, 5.4.1.2). */
final class CodePlanner {
    /** N - 1. */
    static final StreamField<Value> MASK = StreamField.bits("mask");

    static final StreamField<Value> REPEATS = StreamField.flag("repeats");
    static final StreamField<Value> SHORTENS = StreamField.flag("shortens");
    /** The first and the highest position that is sent, in the order of the sub-blocks. */
    static final StreamField<Value> FIRST_SENT = StreamField.bits("first_sent");

    static final StreamField<Value> TOP_SENT = StreamField.bits("top_sent");
    /** T: puncturing freezes every index below it. */
    static final StreamField<Value> LOWEST = StreamField.bits("lowest");
    /** K + n_pc - 1. */
    static final StreamField<Value> TOP_RANK = StreamField.bits("top_rank");
    /** One parity-check bit goes to the place of least row weight. */
    static final StreamField<Value> LIGHT = StreamField.flag("light");

    /** The clocks that a plan takes at most. */
    static final int CLOCKS = 16;

    private CodePlanner() {}

    /** The blocks with the fields above. */
    static Stream of(Stream blocks, PolarShape shape) {
        return blocks.circuit()
                .module("planner", "Works out N, and which bits are sent.", () -> planned(blocks.hold("block"), shape));
    }

    private static Stream planned(Stream blocks, PolarShape shape) {
        int levels = shape.levels();
        int width = Math.max(Math.max(shape.lengthWidth(), shape.bitsWidth()), levels + 1);
        Value k = blocks.get(ControlBlock.BITS).extend(width);
        Value e = blocks.get(ControlBlock.LENGTH).extend(width);
        var steps = new Calculation("plan", blocks);
        Value topBit = steps.let("top_bit", k.minus(1));
        Value top = steps.let("top", e.minus(1));
        Value sevenE = steps.let("seven_e", Arithmetic.scaled(e, 7, width + 4));
        Value nineE = steps.let("nine_e", Arithmetic.scaled(e, 9, width + 4));
        Value whole = steps.let("whole", Thermometer.covering(top));
        // 16 E <= 9 * 2^m, if the three bits below the highest of E - 1 are clear.
        Value justAboveHalf =
                top.and(whole.shiftRight(1)).and(whole.shiftRight(4).not()).eq(0);
        Value halves = steps.let("halves", justAboveHalf.and(k.appendZeros(4).lt(nineE)));
        Value forRate =
                Value.concat(Value.constant(7, 3), Thermometer.covering(topBit)).low(levels);
        Value mask = steps.let(
                "mask",
                halves.choose(whole.shiftRight(1), whole)
                        .low(levels)
                        .and(forRate)
                        .or(forRate.like(PolarCode.SMALLEST_SIZE - 1)));
        Value repeats = steps.let("repeats", top.ge(mask.extend(width)));
        Value punctures =
                steps.let("punctures", repeats.not().and(k.appendZeros(4).le(sevenE)));
        Value shortens = repeats.or(punctures).not();
        Value size = Thermometer.power(mask).extend(width);
        Value threeQuarters = size.shiftRight(1).or(size.shiftRight(2));
        Value fewUnsent = steps.let("few_unsent", e.ge(threeQuarters));
        Value lowest = fewUnsent
                .choose(threeQuarters, size.shiftRight(1).or(size.shiftRight(4)))
                .minus(fewUnsent.choose(e.shiftRight(1), e.shiftRight(2)));
        Value checked = shape.isUplink() ? k.le(PolarCode.LARGEST_WITH_CHECKS) : Value.FALSE;
        Value light = shape.isUplink()
                ? steps.let("light", checked.and(e.minus(k).gt(PolarCode.MOST_SPARE_WITHOUT_LIGHT_PLACE)))
                : Value.FALSE;
        return steps.finish()
                .with(MASK, mask)
                .with(REPEATS, repeats)
                .with(SHORTENS, shortens)
                .with(FIRST_SENT, mask.and(top.low(levels).not()).onlyIf(punctures))
                .with(TOP_SENT, shortens.choose(top.low(levels), mask))
                .with(LOWEST, lowest.low(levels).onlyIf(punctures))
                .with(
                        TOP_RANK,
                        topBit.plus(k.like(PolarCode.PARITY_CHECKS).onlyIf(checked))
                                .low(levels))
                .with(LIGHT, light)
                .hold("planned");
    }
}
