package io.harqgen.hdlgen.cores.turbo;

import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Flow;
import io.harqgen.model.turbo.Trellis;
import java.util.Optional;

/** Where an engine's forward recursions start: at what the segments before its own reached an iteration ago. */
final class ForwardEdges {
    private final Circuit m;
    private final Flow steps;
    private final Optional<Value> before;
    private final Signal first;
    private final Signal second;
    private final Value edge;

    /** @param before what the engine before reaches; none at the start of a block that begins in state 0 */
    ForwardEdges(DecoderShape shape, EngineSetup pass, Flow steps, Optional<Value> before) {
        m = steps.circuit();
        this.steps = steps;
        this.before = before;
        first = m.wire("first", Trellis.STATES * shape.metricBits());
        second = m.wire("second", first.width());
        Value start = before.isPresent()
                ? first
                : Value.concat(
                        Trellis.STATES,
                        state -> Value.constant(state == 0 ? 0 : shape.design().wrongStart(), shape.metricBits()));
        Value turn = steps.justInTime("opens").get(Steps.TURN);
        Value unknown = pass.firstIteration().and(before.isPresent() ? Value.TRUE : turn);
        edge = m.reg("edge", unknown.choose(start.like(0), turn.choose(second, start)));
    }

    /** The costs to open with. They take the stage of the recursion. */
    Value edge() {
        return edge;
    }

    /** Keeps what the segments reach at their ends. */
    void keep(Value reached) {
        Flow ending = steps.at("ending", reached.stage().earlier(1));
        Value closing = Steps.isValidAnd(ending, Steps.CLOSING);
        Value turn = ending.get(Steps.TURN);
        second.set(kept("second", reached, closing.and(turn.not())));
        first.set(before.map(costs -> kept("first", costs, closing.and(turn))).orElse(first.like(0)));
    }

    /** The value of the pass before last. */
    private Value kept(String name, Value costs, Value due) {
        Value moves = m.reg(name + "_moves", due);
        return m.reg(name + "_older", m.reg(name + "_newer", costs, moves), moves);
    }
}
