package io.harqgen.hdlgen.cores.polar;

import io.harqgen.hdlgen.dsl.Arithmetic;
import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.dsl.Vec;
import io.harqgen.hdlgen.stream.Flow;
import io.harqgen.hdlgen.stream.MultiBuffer;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/**
 * Carries out the {@link TreeStep}s for all paths at once, a beat a clock.
 *
 * <pre>
 * stage   0       1          2         3            4       5 to 8   9
 *         read    choose     compare   add, store   value   choose   inherit
 *                 the slot                                  paths
 * </pre>
 */
final class TreeEngine {
    private static final StreamField<Value> ROOT = StreamField.bits("root");
    private static final StreamField<Value> READ_LEVEL = StreamField.bits("read_level");
    private static final StreamField<Value> WRITE_LEVEL = StreamField.bits("write_level");

    private TreeEngine() {}

    /**
     * The decisions, with {@link PathStates#PARENTS} and {@link PathStates#BITS}.
     *
     * @param words those of the {@link RootLoader}
     */
    static Flow of(Stream words, Stream paced, ListShape shape) {
        Circuit m = words.circuit();
        Value stores = paced.get(TreeStep.DESCENDS).or(paced.get(TreeStep.COMBINES));
        Flow beats = withRoot(
                words,
                paced.with(
                                READ_LEVEL,
                                level(paced.get(TreeStep.SOURCE_SPAN))
                                        .onlyIf(paced.get(TreeStep.FROM_ROOT).not()))
                        .with(WRITE_LEVEL, level(paced.get(TreeStep.SPAN)).onlyIf(stores)),
                shape);
        Flow fetched = beats.next("fetched");
        var states = new PathStates(m, shape);
        List<Value> holders = states.holders(beats.get(READ_LEVEL));
        var values = new PathValues(m, shape);
        var stored = new ArrayList<>(values.read(beats));
        // All paths find the root in slot 0.
        stored.set(0, m.wire("first_slot", fetched.get(TreeStep.FROM_ROOT).choose(fetched.get(ROOT), stored.get(0))));
        List<Value> leftBits = PathBits.of(beats, holders, states, shape);

        Flow chosen = fetched.next("chosen");
        var children = new ArrayList<Vec>();
        for (int path = 0; path < shape.paths(); path++) {
            Value holder = shape.hasList() ? m.reg("value_holder" + path, holders.get(path)) : Value.TRUE;
            Vec parent =
                    Vec.split(m.reg("parent_values" + path, Arithmetic.picked(holder, stored::get)), 2 * shape.lanes());
            Value left = leftBits.get(path);
            int first = path * shape.lanes();
            children.add(Vec.of(
                    shape.lanes(),
                    lane -> NodeLane.of(
                            "lane" + (first + lane),
                            m,
                            Value.concat(parent.get(lane), parent.get(shape.lanes() + lane)),
                            left.bit(lane),
                            chosen.get(TreeStep.RIGHT))));
        }
        values.write(chosen, children);

        List<Vec> results = IntStream.range(0, shape.paths())
                .mapToObj(path -> Vec.split(
                        m.reg("child_values" + path, children.get(path).toValue()), shape.lanes()))
                .toList();
        Flow made = chosen.at("made", results.get(0).get(0).stage());
        Flow decisions = m.module(
                "list",
                "Keeps the metrics, and chooses the paths that survive.",
                () -> PathMetrics.decisions(made, results, states, shape));
        states.inherit(decisions);
        states.claim(beats.get(WRITE_LEVEL).onlyIf(beats.valid()));
        return decisions;
    }

    /** The root has two banks, so that the next block is loaded meanwhile. The sort frees one. */
    private static Flow withRoot(Stream words, Stream paced, ListShape shape) {
        var root = new MultiBuffer("root", words, paced, 2);
        Value upper = words.get(RootLoader.UPPER);
        BiFunction<String, Value, Value> half = (name, writes) -> root.memory(
                name, shape.halfWords(), words.get(MultiBuffer.PLACE), words.data(), writes, paced.get(TreeStep.WORD));
        Value pair = Value.concat(half.apply("lower", upper.not()), half.apply("upper", upper));
        return Flow.of(root.out().with(ROOT, pair));
    }

    /** A node's level, one-hot from level 1 up. */
    private static Value level(Value span) {
        return Thermometer.power(span).dropLow(1);
    }
}
