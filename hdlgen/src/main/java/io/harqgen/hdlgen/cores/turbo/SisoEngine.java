package io.harqgen.hdlgen.cores.turbo;

import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.dsl.Vec;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import io.harqgen.model.turbo.Trellis;
import java.util.List;
import java.util.Optional;

/**
 * A soft-in, soft-out decoder for two segments, a step a clock. The forward recursion takes the steps as they come; the
 * backward one follows a window behind, and gives the results.
 */
final class SisoEngine {
    /** What an engine's recursions reach, for its neighbours. */
    record Reached(Signal forward, Signal backward) {
        static Reached of(Circuit m, String name, DecoderShape shape) {
            int width = Trellis.STATES * shape.metricBits();
            return new Reached(m.wire(name + "_forward", width), m.wire(name + "_backward", width));
        }
    }

    /**
     * An engine's place among the others.
     *
     * @param before none at the start of a block that begins in state 0
     * @param tail none if it never has the end of a block with a tail
     */
    record Neighbours(Optional<Reached> before, Reached own, Reached after, Optional<BackwardEdges.Tail> tail) {}

    private SisoEngine() {}

    /**
     * From steps with inputs, parities and a tag, to their results with that tag, each window in backward order.
     *
     * @param early the same steps, {@link WindowSequencer#LEAD} clocks sooner
     */
    static Stream of(DecoderShape shape, Pass pass, Stream early, Stream arriving, Neighbours around) {
        Circuit m = arriving.circuit();
        WindowSequencer windows = m.scope(
                "window", () -> new WindowSequencer(shape, early, pass.block().get(TurboBlock.LAST_OFFSET)));
        Stream steps = windows.forward()
                .with(Steps.INPUTS, arriving.get(Steps.INPUTS))
                .with(Steps.PARITIES, arriving.get(Steps.PARITIES));
        Value alphas = m.scope("alpha", () -> {
            Value edge = ForwardEdges.of(
                    shape, pass, steps, around.own().forward(), around.before().map(Reached::forward));
            var forward = new Recursion(shape, Recursion.Direction.FORWARD, steps, states(edge));
            around.own().forward().set(forward.reached().toValue());
            return windows.reversedLater(
                    "costs", m.reg("costs", forward.current().toValue()));
        });
        Stream turned = turned(arriving, windows);
        Recursion backward = m.scope("beta", () -> {
            var edges = new BackwardEdges(shape, pass, windows, around.tail());
            var recursion = new Recursion(shape, Recursion.Direction.BACKWARD, turned, states(edges.edge()));
            around.own().backward().set(recursion.reached().toValue());
            edges.keep(around.own().backward(), around.after().backward());
            return recursion;
        });
        return m.scope(
                "soft",
                () -> SoftOutput.of(
                        shape, turned.delay("costed").delay("summed"), states(alphas), backward, pass.wary()));
    }

    private static Stream turned(Stream steps, WindowSequencer windows) {
        List<StreamField<Value>> fields = List.of(Steps.INPUTS, Steps.PARITIES, Steps.TAG);
        Value all = windows.reversedInputs(
                "step", Value.concat(fields.stream().map(steps::get).toList()));
        Stream turned = windows.backward();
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
