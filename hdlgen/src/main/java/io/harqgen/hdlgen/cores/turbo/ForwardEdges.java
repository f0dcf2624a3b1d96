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
        Value second = kept(m, "second", pass, reached, closing.and(turn.not()));
        Value first = before.map(edge -> kept(m, "first", pass, edge, closing.and(turn)))
                .orElseGet(() -> Value.concat(
                        Trellis.STATES,
                        state -> Value.constant(state == 0 ? 0 : shape.design().wrongStart(), shape.metricBits())));
        return m.reg("edge", steps.get(Steps.TURN).choose(second, first));
    }

    /** The value of the pass before last, or zero in the first iteration. It is taken a clock after {@code due}. */
    private static Value kept(Circuit m, String name, Pass pass, Value edge, Value due) {
        Value moves = m.reg(name + "_moves", due.or(pass.idle()));
        Value keeps = m.reg(name + "_keeps", pass.idle().not());
        Value newer = m.reg(name + "_newer", edge.onlyIf(keeps), moves);
        return m.reg(name + "_older", newer.onlyIf(keeps), moves);
    }
}
