package io.harqgen.hdlgen.cores.polar;

import io.harqgen.hdlgen.dsl.Arithmetic;
import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.dsl.Vec;
import io.harqgen.hdlgen.stream.Flow;
import io.harqgen.hdlgen.stream.StreamField;
import io.harqgen.model.polar.PolarCode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * What a path inherits from its parent when a place is decided. That is never its values or bits, which stay in the RAMs of the
 * path that made them, but a pointer to that path for each level of the tree.
 */
final class PathStates {
    /** Of a decision: for each path the slot that it comes from, one-hot, and its new bit. Between decisions each is its own parent. */
    static final StreamField<Value> PARENTS = StreamField.bits("parents");

    static final StreamField<Value> BITS = StreamField.bits("decided");

    private final Circuit m;
    private final ListShape shape;
    private final Signal parents;
    /** By path: the pointers, for the nodes of 2, 4 .. N / 2 values. */
    private final List<List<Signal>> pointers = new ArrayList<>();
    /** By path: the code word of the present 16 places, with those still to come as 0. */
    private final List<Signal> partialSums = new ArrayList<>();
    /** By path: the XOR of its data bits, by their index modulo 5. */
    private final List<Signal> checks = new ArrayList<>();

    PathStates(Circuit m, ListShape shape) {
        this.m = m;
        this.shape = shape;
        parents = m.wire("parents", shape.paths() * shape.paths());
        for (int path = 0; path < shape.paths(); path++) {
            String name = "path" + path;
            pointers.add(IntStream.range(1, shape.hasList() ? shape.code().levels() : 0)
                    .mapToObj(level ->
                            m.reg(name + "_pointer" + level, shape.slotWidth()).init(0))
                    .toList());
            partialSums.add(m.reg(name + "_partial_sums", PolarShape.WORD).init(0));
            checks.add(m.reg(name + "_checks", PolarCode.CHECK_DISTANCE).init(0));
        }
    }

    /**
     * For each path, the slot that holds its node of some level, one-hot; slot 0 for no level. It sees the decision of the same clock.
     *
     * @param level one-hot, from level 1 up
     */
    List<Value> holders(Value level) {
        if (!shape.hasList()) {
            return List.of(Value.TRUE);
        }
        Vec earlier = Vec.of(
                shape.paths(), slot -> m.wire("pointer_of" + slot, Arithmetic.picked(level, pointers.get(slot)::get)));
        return IntStream.range(0, shape.paths())
                .mapToObj(path -> m.wire("holder" + path, inherited(path, earlier::get)))
                .map(slot -> Value.concat(shape.paths(), slot::eq))
                .toList();
    }

    private Value inherited(int path, IntFunction<Value> bySlot) {
        return shape.hasList()
                ? Arithmetic.picked(Vec.split(parents, shape.paths()).get(path), bySlot)
                : bySlot.apply(path);
    }

    Value partialSums(int path) {
        return partialSums.get(path);
    }

    /** The bit that a path must put in a parity-check place. */
    Value parity(int path, Value check) {
        return checks.get(path).and(check).ne(0);
    }

    /** Makes each path the holder of its own node of some level, or of none. Call it after {@link #inherit}, which it overrules. */
    void claim(Value level) {
        for (int path = 0; path < shape.paths(); path++) {
            int own = path;
            List<Signal> row = pointers.get(path);
            IntStream.range(0, row.size())
                    .forEach(at -> m.when(level.bit(at), () -> row.get(at).set(own)));
        }
    }

    /** Starts the next 16 places. */
    void clearPartialSums(Value now) {
        m.when(now, () -> partialSums.forEach(sums -> sums.set(0)));
    }

    /** Follows the decisions. That of the sort starts the next block. */
    void inherit(Flow decisions) {
        Value row = m.table("row", decisions.get(TreeStep.OFFSET), PolarShape.WORD, PolarEncoder::row);
        Value check = decisions
                .get(PlaceFinder.CHECK)
                .onlyIf(decisions.get(PlaceFinder.PARITY).not());
        parents.set(decisions.get(PARENTS).timeless());
        m.when(
                decisions.valid(),
                () -> IntStream.range(0, shape.paths()).forEach(path -> {
                    Value bit = decisions.get(BITS).bit(path);
                    partialSums.get(path).set(inherited(path, partialSums::get).xor(row.onlyIf(bit)));
                    checks.get(path).set(inherited(path, checks::get).xor(check.onlyIf(bit)));
                    List<Signal> own = pointers.get(path);
                    IntStream.range(0, own.size())
                            .forEach(at -> own.get(at)
                                    .set(inherited(
                                            path, slot -> pointers.get(slot).get(at))));
                }));
        Value restarts = decisions.valid().and(decisions.get(TreeStep.SORTS));
        clearPartialSums(restarts);
        m.when(restarts, () -> checks.forEach(own -> own.set(0)));
    }
}
