package io.harqgen.hdlgen.cores.convolutional;

import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Stage;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.dsl.Vec;
import io.harqgen.hdlgen.stream.Flow;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * The add-compare-select units, with the metrics between them. A step takes a turn for each group of states. In turn t the units read
 * the old states t L to t L + L - 1, and make the new states t L / 2 on and S / 2 + t L / 2 on, half of the units each.
 *
 * <p>Odd states only ever feed a subtraction, so their metrics are kept inverted. That makes a unit three plain adders.
 */
final class TrellisUnits {
    static final StreamField<Value> TURN = StreamField.bits("trellis_turn");
    /** The step only sets all metrics to 0. */
    static final StreamField<Value> CLEARS = StreamField.flag("clears");
    /** Only the even state may win, since the block has just left state 0. */
    static final StreamField<Value> FORCED = StreamField.flag("forced");

    private TrellisUnits() {}

    /**
     * The beats with each unit's decision as their {@code data}: the lowest bit of the state that won.
     *
     * @param beats a step's soft values in each of its turns; those of a block have no gaps
     */
    static Flow of(Flow beats, TrellisShape shape) {
        Circuit m = beats.circuit();
        int width = shape.metricWidth();
        List<Value> sums = branchCosts(beats, shape);
        List<Signal> costs = IntStream.range(0, sums.size())
                .mapToObj(outputs -> m.reg("cost" + outputs, sums.get(outputs)))
                .toList();
        List<Signal> gains = IntStream.range(0, sums.size())
                .mapToObj(outputs -> m.reg(
                        "gain" + outputs,
                        sums.get(outputs).extend(sums.get(outputs).width() + 1).negate()))
                .toList();
        Flow ready = beats.at("costed", beats.stage().later(shape.code().outputs() + 1));
        List<Signal> old = IntStream.range(0, shape.lanes())
                .mapToObj(lane -> m.wire("old" + lane, width))
                .toList();
        var metrics = new ArrayList<Value>();
        var decisions = new ArrayList<Value>();
        for (int unit = 0; unit < shape.lanes(); unit++) {
            int even = 2 * unit % shape.lanes();
            int window = even | (2 * unit / shape.lanes()) << shape.memory();
            IntFunction<Integer> outputs = shape.code().code()::outputs;
            Value zero = m.wire(
                    "via_even" + unit,
                    old.get(even)
                            .plus(costs.get(outputs.apply(window)).resize(width).asUnsigned()));
            Value notOne = m.wire(
                    "via_odd" + unit,
                    old.get(even + 1)
                            .plus(gains.get(outputs.apply(window + 1))
                                    .resize(width)
                                    .asUnsigned()));
            Value oddWins = m.wire(
                    "odd_wins" + unit,
                    zero.plus(notOne).top().or(ready.get(FORCED)).not());
            Value best =
                    oddWins.choose(notOne.not(), zero).onlyIf(ready.get(CLEARS).not());
            metrics.add(m.reg("metric" + unit, (unit % 2 == 0 || shape.lanes() == 2 ? best : best.not()).timeless()));
            decisions.add(oddWins);
        }
        Flow decided = ready.with(Stream.DATA, Value.concat(decisions)).next("decided");
        List<Value> sorted = metrics;
        for (int bit = Integer.numberOfTrailingZeros(shape.turns()) - 1; bit >= 0; bit--) {
            sorted = exchanged(m, sorted, decided.get(TURN).bit(bit).timeless(), 1 << bit);
        }
        for (int lane = 0; lane < shape.lanes(); lane++) {
            // With one pair of units, it is the exchanges that bring the odd states to lane 1.
            old.get(lane).set(shape.lanes() == 2 && lane == 1 ? sorted.get(lane).not() : sorted.get(lane));
        }
        return decided;
    }

    /** By the outputs of a unit's branch in turn 0, the sum of the soft values where it sends a 1 in this turn. It takes a stage for each value. */
    private static List<Value> branchCosts(Flow beats, TrellisShape shape) {
        Circuit m = beats.circuit();
        int outputs = shape.code().outputs();
        Value inverted = shape.turns() == 1
                ? Value.constant(0, outputs)
                : m.table(
                        "turn_outputs",
                        beats.get(TURN),
                        outputs,
                        turn -> shape.code().code().outputs(turn * shape.lanes()));
        Vec values = Vec.split(beats.data().asSigned(), outputs);
        List<Value> sums = List.of(Value.signedConstant(0, values.get(0).width()));
        for (int output = 0; output < outputs; output++) {
            Stage stage = beats.stage().later(output);
            Value value = stage.fetch("value" + output, values.get(output));
            Value flips = inverted.isConstant() ? Value.FALSE : stage.fetch("inverted" + output, inverted.bit(output));
            int width = value.width() + Value.bitsFor(output + 1L) - (Integer.bitCount(output + 1) == 1 ? 1 : 0);
            var longer = new ArrayList<Value>();
            for (Value counts : List.of(flips, flips.not())) {
                for (Value sum : sums) {
                    Value next = sum.extend(width).plus(value.onlyIf(counts).extend(width));
                    longer.add(
                            next.isConstant()
                                    ? next.timeless()
                                    : m.reg("sum%d_%d".formatted(output, longer.size()), next));
                }
            }
            sums = longer;
        }
        return sums;
    }

    /**
     * Swaps one bit of the turn with the highest bit of the lane, in as many clocks as that bit is worth. One of these for each bit, from the
     * highest down, brings the new states into the order of the old ones, and together they hold each metric just once.
     */
    private static List<Value> exchanged(Circuit m, List<Value> metrics, Value swaps, int clocks) {
        int half = metrics.size() / 2;
        Value lower = Value.concat(metrics.subList(0, half));
        Value upper = delayed(m, "upper" + clocks, Value.concat(metrics.subList(half, 2 * half)), clocks);
        Vec all = Vec.split(
                Value.concat(
                        delayed(m, "lower" + clocks, swaps.choose(upper, lower), clocks),
                        m.wire("exchanged" + clocks, swaps.choose(lower, upper))),
                2 * half);
        return IntStream.range(0, 2 * half).mapToObj(all::get).toList();
    }

    private static Value delayed(Circuit m, String name, Value value, int clocks) {
        return clocks == 0 ? value : m.reg(name + "_after" + clocks, delayed(m, name, value, clocks - 1));
    }
}
