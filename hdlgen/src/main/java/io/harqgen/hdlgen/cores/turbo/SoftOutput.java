package io.harqgen.hdlgen.cores.turbo;

import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.dsl.Vec;
import io.harqgen.hdlgen.stream.Flow;
import io.harqgen.model.turbo.Trellis;
import io.harqgen.model.turbo.WindowedDesign;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** From both recursions to a decision, and to the extrinsic costs for the other encoder's pass. */
final class SoftOutput {
    /** The best of some values so far, and the low bits of its number. */
    private record Rival(Value cost, List<Value> bits) {
        /** The winner, a clock later. */
        Rival against(Circuit m, String name, Rival higher) {
            Value wins = m.wire(name + "_low_wins", Metrics.isLess(cost, higher.cost));
            var number = new ArrayList<Value>();
            for (int bit = 0; bit <= bits.size(); bit++) {
                number.add(m.reg(
                        name + "_bit" + bit,
                        bit < bits.size() ? wins.choose(bits.get(bit), higher.bits.get(bit)) : wins.not()));
            }
            return new Rival(m.reg(name, wins.choose(cost, higher.cost)), number);
        }
    }

    private SoftOutput() {}

    /**
     * Adds {@link Steps#DECISION}, {@link Steps#TIED} and {@link Steps#EXTRINSIC}.
     *
     * @param steps with {@link Steps#INPUTS}
     * @param alphas the costs to each state before each step, in the stage of the backward recursion's sums
     */
    static Flow of(DecoderShape shape, Flow steps, Vec alphas, Recursion backward, Value wary) {
        Circuit m = steps.circuit();
        Vec paths = Vec.of(
                shape.trellis().symbolValues(),
                value -> m.scope("value" + value, () -> best(m, alphas, backward, value)));

        // From here on costs count from that of value 0, and so no longer wrap.
        Vec totals = afterZero(
                paths.size(),
                paths.get(0),
                value -> m.reg("total" + value, paths.get(value).minus(paths.get(0))));
        Flow totalled = steps.at("totalled", totals.get(1).stage());
        Vec inputs = Steps.costs(totalled, Steps.INPUTS, shape);
        Vec learnt = afterZero(
                paths.size(),
                paths.get(0),
                value -> m.reg(
                        "learnt" + value,
                        totals.get(value)
                                .minus(inputs.get(value - 1)
                                        .extend(shape.metricBits())
                                        .asUnsigned())));
        Flow decided = decided(totalled.with(Steps.TIED, totals.get(1).eq(0)), totals);
        return handedOn(shape, decided, learnt, wary);
    }

    /** The cheapest path through a value. */
    private static Value best(Circuit m, Vec alphas, Recursion backward, int value) {
        Vec through = Vec.of(
                Trellis.STATES, state -> alphas.get(state).plus(backward.sum(new Recursion.Branch(state, value))));
        Vec paths = Metrics.registeredInPairs(m, "path", through);
        Vec four = Metrics.registeredInPairs(m, "of_two", Metrics.halved(paths));
        Vec two = Metrics.registeredInPairs(m, "of_four", Metrics.halved(four));
        return m.reg("best", Metrics.halved(two).get(0));
    }

    private static Vec afterZero(int size, Value like, IntFunction<Value> others) {
        return Vec.of(size, value -> value == 0 ? like.like(0) : others.apply(value));
    }

    /** A knock-out with a clock for each bit of a value. Of equal values the highest wins. */
    private static Flow decided(Flow steps, Vec totals) {

        List<Rival> rivals =
                totals.items().stream().map(cost -> new Rival(cost, List.of())).toList();
        for (int round = 0; rivals.size() > 1; round++) {
            List<Rival> all = rivals;
            String name = "round" + round;
            rivals = IntStream.range(0, all.size() / 2)
                    .mapToObj(pair ->
                            all.get(2 * pair).against(steps.circuit(), name + "_" + pair, all.get(2 * pair + 1)))
                    .toList();
        }
        return steps.awaiting(
                "decided", Steps.DECISION, Value.concat(rivals.get(0).bits()));
    }

    /**
     * Each cost counts from the least while it is limited, since a limit on its distance from value 0 would lose the
     * order of the others.
     */
    private static Flow handedOn(DecoderShape shape, Flow steps, Vec learnt, Value wary) {
        Circuit m = steps.circuit();

        Vec least = learnt;
        for (int round = 0; least.size() > 1; round++) {
            least = Metrics.registered(m, "least" + round + "_", Metrics.halved(least));
        }
        Value floor = least.get(0);
        Vec waiting = Vec.of(
                learnt.size(),
                value -> value == 0 ? learnt.get(0) : floor.stage().fetch("waiting" + value + "_", learnt.get(value)));
        int limitBits = shape.design().llrBits();
        Vec above = Metrics.registered(m, "above", waiting.map(cost -> cost.minus(floor)));
        Vec limited = Metrics.registered(m, "limited", above.map(cost -> cost.saturate(limitBits + 1)));
        Vec scaled = Metrics.registered(m, "scaled", limited.map(cost -> discounted(cost, wary)));
        Vec handed = Metrics.registered(m, "handed", scaled.map(cost -> cost.saturate(limitBits)));
        Vec wide = handed.map(cost -> cost.extend(shape.extrinsicBits()));
        Value extrinsic =
                Value.concat(shape.costs(), value -> wide.get(value + 1).minus(wide.get(0)));
        return steps.awaiting("out", Steps.EXTRINSIC, m.reg("extrinsic", extrinsic));
    }

    /** The cost less its rounded quarter or eighth. The bit below the shift is the rounding, and comes in as a borrow. */
    private static Value discounted(Value cost, Value wary) {
        Value twiceDiscount = wary.choose(
                cost.shiftRight(WindowedDesign.discountShift(1) - 1),
                cost.shiftRight(WindowedDesign.discountShift(WindowedDesign.WARY_PASSES + 1) - 1));
        return cost.appendZeros(1).minus(twiceDiscount.extend(cost.width() + 1)).dropLow(1);
    }
}
