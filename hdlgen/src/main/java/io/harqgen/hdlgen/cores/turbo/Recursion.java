package io.harqgen.hdlgen.cores.turbo;

import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Stage;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.dsl.Vec;
import io.harqgen.hdlgen.stream.Flow;
import io.harqgen.model.turbo.Trellis;
import io.harqgen.model.turbo.WindowedDesign;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/**
 * The add-compare-select loop of one direction. It takes two clocks a step, and so serves two segments in turn, which is
 * both smaller and faster than a loop of one clock.
 *
 * <pre>
 * clock 0   the step's costs come in
 * clock 1   {@link #current}: the costs of the states before it, or the edge that it opens with
 * clock 2   {@link #sum}: those plus the cost of each branch
 * clock 3   {@link #reached}: the least for each state
 * </pre>
 */
final class Recursion {
    enum Direction {
        FORWARD,
        BACKWARD
    }

    /** A branch of the trellis: the state before a step, and the value that the encoder takes. */
    record Branch(int state, int value) {}

    private final Vec current;
    private final Vec reached;
    private final Map<Branch, Value> sums = new HashMap<>();

    /** {@code edge} is of the stage of {@link #current}, or of a side path. */
    Recursion(DecoderShape shape, Direction direction, Flow steps, Vec edge) {
        Circuit m = steps.circuit();
        Trellis trellis = shape.trellis();
        var costs = new BranchCosts(shape, steps);
        Value opening = costs.stage().fetch("opening", steps.get(Steps.OPENING));
        List<Signal> results = IntStream.range(0, Trellis.STATES)
                .mapToObj(state -> costs.stage().later(WindowedDesign.TURNS).reg("reached" + state, shape.metricBits()))
                .toList();
        reached = Vec.of(Trellis.STATES, results::get);
        current = Vec.of(
                Trellis.STATES,
                state -> m.wire(
                        "state" + state,
                        opening.choose(edge.get(state), reached.get(state).ofEarlierBeat(WindowedDesign.TURNS))));
        boolean forward = direction == Direction.FORWARD;
        ToIntFunction<Branch> next = branch -> trellis.nextState(branch.state(), branch.value());
        for (int state = 0; state < Trellis.STATES; state++) {
            int own = state;
            List<Branch> rivals = branches(trellis)
                    .filter(branch -> (forward ? next.applyAsInt(branch) : branch.state()) == own)
                    .toList();
            Vec added = Vec.of(rivals.size(), rival -> {
                Branch branch = rivals.get(rival);
                return costs.added(current.get(forward ? branch.state() : next.applyAsInt(branch)), branch);
            });
            results.get(state).set(least(m, "to" + state, rivals, added));
        }
    }

    Vec current() {
        return current;
    }

    Value sum(Branch branch) {
        return Objects.requireNonNull(sums.get(branch));
    }

    Vec reached() {
        return reached;
    }

    /** Of four rivals, each two are compared in the clock that adds them, which evens out the loop's halves. */
    private Value least(Circuit m, String name, List<Branch> rivals, Vec added) {
        Vec named = Vec.of(added.size(), rival -> m.wire(name + "_added" + rival, added.get(rival)));
        Vec held = Metrics.registeredInPairs(m, name + "_sum", named);
        IntStream.range(0, rivals.size()).forEach(rival -> sums.put(rivals.get(rival), held.get(rival)));
        Vec finalists = held.size() == 2
                ? held
                : Vec.of(2, pair -> {
                    Value firstWins = m.reg(
                            name + "_first_wins" + pair, Metrics.isLess(named.get(2 * pair), named.get(2 * pair + 1)));
                    return m.wire(
                            name + "_winner" + pair, firstWins.choose(held.get(2 * pair), held.get(2 * pair + 1)));
                });
        return Metrics.halved(finalists).get(0);
    }

    private static java.util.stream.Stream<Branch> branches(Trellis trellis) {
        int values = trellis.symbolValues();
        return IntStream.range(0, Trellis.STATES * values)
                .mapToObj(index -> new Branch(index / values, index % values));
    }

    /** A register for the cost of each pair of a value and a parity value. */
    private static final class BranchCosts {
        private final Trellis trellis;
        private final List<List<Value>> byValue = new ArrayList<>();

        BranchCosts(DecoderShape shape, Flow steps) {
            trellis = shape.trellis();
            int width = shape.inputBits() + trellis.symbolBits() - 1;
            Vec inputs = Steps.costs(steps, Steps.INPUTS, shape);
            Vec parities = Steps.costs(steps, Steps.PARITIES, shape);
            BiFunction<Vec, Integer, Value> costOf = (costs, value) -> value == 0
                    ? Value.signedConstant(0, width)
                    : costs.get(value - 1).extend(width);
            for (int value = 0; value < trellis.symbolValues(); value++) {
                var row = new ArrayList<Value>();
                for (int parity = 0; parity < trellis.symbolValues(); parity++) {
                    Value cost = costOf.apply(inputs, value).plus(costOf.apply(parities, parity));
                    row.add(value + parity == 0 ? cost : steps.circuit().reg("cost" + value + parity, cost));
                }
                byValue.add(row);
            }
        }

        Stage stage() {
            return byValue.get(1).get(0).stage();
        }

        Value added(Value metric, Branch branch) {
            return Metrics.plus(
                    metric, byValue.get(branch.value()).get(trellis.parity(branch.state(), branch.value())));
        }
    }
}
