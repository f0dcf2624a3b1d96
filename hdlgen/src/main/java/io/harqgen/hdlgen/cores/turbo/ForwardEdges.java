package io.harqgen.hdlgen.cores.turbo;

import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.model.turbo.Trellis;
import java.util.Optional;

/** Where an engine's forward recursions start: at what the segments before its own reached an iteration ago. */
final class ForwardEdges {
    private ForwardEdges() {}

    /**
     * The costs to open with, a clock after {@code steps}.
     *
     * @param reached the engine's own results
     * @param before those of the engine before it; none at the start of a block that begins in state 0
     */
    static Value of(DecoderShape shape, Pass pass, Stream steps, Value reached, Optional<Value> before) {
        Circuit m = steps.circuit();
        Stream summed = steps.delay("costed").delay("summed");
        Value closing = Steps.isValidAnd(summed, Steps.CLOSING);
        Value turn = summed.get(Steps.TURN);
        Value second = kept(m, "second", reached, closing.and(turn.not()));
        Value first = before.map(edge -> kept(m, "first", edge, closing.and(turn)))
                .orElseGet(() -> Value.concat(
                        Trellis.STATES,
                        state -> Value.constant(state == 0 ? 0 : shape.design().wrongStart(), shape.metricBits())));
        Value unknown = pass.firstIteration().and(before.isPresent() ? Value.TRUE : steps.get(Steps.TURN));
        return m.reg("edge", unknown.choose(first.like(0), steps.get(Steps.TURN).choose(second, first)));
    }

    /** The value of the pass before last. It is taken a clock after {@code due}. */
    private static Value kept(Circuit m, String name, Value edge, Value due) {
        Value moves = m.reg(name + "_moves", due);
        return m.reg(name + "_older", m.reg(name + "_newer", edge, moves), moves);
    }
}
