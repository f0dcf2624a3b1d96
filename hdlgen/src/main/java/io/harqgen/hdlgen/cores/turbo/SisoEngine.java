package io.harqgen.hdlgen.cores.turbo;

import io.harqgen.hdlgen.dsl.Bundle;
import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Ports;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.dsl.Vec;
import io.harqgen.hdlgen.stream.Flow;
import io.harqgen.hdlgen.stream.StreamField;
import io.harqgen.model.turbo.Trellis;
import java.util.List;
import java.util.Optional;

/**
 * A soft-in, soft-out decoder for two segments, a step a clock. The forward recursion takes the steps as they come; the
 * backward one follows a window behind, and gives the results.
 *
 * @param results the steps with their tag, each window in backward order
 * @param forward what that recursion reaches, for the next engine
 * @param backward the same for the engine before
 */
record SisoEngine(Flow results, Value forward, Value backward) {
    /**
     * An engine's place among the others.
     *
     * @param before the forward costs of the engine before; none at the start of a block that begins in state 0
     * @param after the backward costs of the next
     * @param tail none if it never has the end of a block with a tail
     */
    record Neighbours(Optional<Value> before, Value after, Optional<BackwardEdges.Tail> tail)
            implements Bundle<Neighbours> {
        @Override
        public Neighbours across(Crossing crossing) {
            return new Neighbours(
                    before.map(costs -> crossing.along("before", costs)),
                    crossing.along("after", after),
                    tail.map(end -> new BackwardEdges.Tail(
                            crossing.along("tail", end.costs()), crossing.along("has_tail", end.isHere()))));
        }
    }

    /**
     * For steps with inputs, parities and a tag.
     *
     * @param early the same steps on a side path
     */
    static SisoEngine of(DecoderShape shape, EngineSetup pass, Flow early, Flow arriving, Neighbours around) {
        Circuit m = arriving.circuit();
        WindowSequencer windows = m.scope("window", () -> new WindowSequencer(shape, early, pass.lastOffset()));
        Flow steps = windows.forward()
                .with(Steps.INPUTS, arriving.get(Steps.INPUTS))
                .with(Steps.PARITIES, arriving.get(Steps.PARITIES));
        m.when(
                arriving.valid(),
                () -> m.assertThat(
                        arriving.get(Steps.TURN).eq(steps.get(Steps.TURN)), "the turn changes in every clock"));

        Recursion forward = m.scope("alpha", () -> {
            var edges = new ForwardEdges(shape, pass, steps, around.before());
            var recursion = new Recursion(shape, Recursion.Direction.FORWARD, steps, states(edges.edge()));
            edges.keep(recursion.reached().toValue());
            return recursion;
        });
        Flow turned = turned(arriving, windows);
        Recursion backward = m.scope("beta", () -> {
            var edges = new BackwardEdges(shape, pass, windows, around.tail());
            var recursion = new Recursion(shape, Recursion.Direction.BACKWARD, turned, states(edges.edge()));
            edges.keep(recursion.reached().toValue(), around.after());
            return recursion;
        });
        Value alphas = windows.reversed(
                "alpha_costs", m.reg("alpha_costs", forward.current().toValue()));
        Flow results = m.scope("soft", () -> SoftOutput.of(shape, turned, states(alphas), backward, pass.wary()));
        return new SisoEngine(
                results, forward.reached().toValue(), backward.reached().toValue());
    }

    SisoEngine through(Ports ports) {
        return new SisoEngine(
                ports.out("result", results), ports.out("forward", forward), ports.out("backward", backward));
    }

    private static Flow turned(Flow steps, WindowSequencer windows) {
        List<StreamField<Value>> fields = List.of(Steps.INPUTS, Steps.PARITIES, Steps.TAG);
        Value all = windows.reversed(
                "step", Value.concat(fields.stream().map(steps::get).toList()));
        Flow turned = windows.backward();
        int low = 0;
        for (StreamField<Value> field : fields) {
            int width = steps.get(field).width();
            turned = turned.with(field, all.slice(low, width));
            low += width;
        }
        return turned;
    }

    private static Vec states(Value all) {
        return Vec.split(all, Trellis.STATES);
    }
}
