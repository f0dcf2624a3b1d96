package io.harqgen.hdlgen.dsl;

import io.harqgen.hdlgen.HdlException;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** One or more values of the same width and signedness, such as the lanes of a beat. Immutable. */
public final class Vec {
    private final List<Value> items;

    private Vec(List<Value> items) {
        this.items = items;
    }

    public static Vec of(List<? extends Value> items) {
        if (items.isEmpty()) {
            throw new HdlException("a vector needs at least one item");
        }
        items.forEach(item -> items.get(0).requireSameType("a vector", item));
        return new Vec(List.copyOf(items));
    }

    public static Vec of(Value... items) {
        return of(List.of(items));
    }

    public static Vec of(int size, IntFunction<? extends Value> item) {
        return of(IntStream.range(0, size).<Value>mapToObj(item).toList());
    }

    /** A value cut into {@code size} equal items, item 0 lowest. They are signed if it is. */
    public static Vec split(Value value, int size) {
        if (size < 1 || value.width() % size != 0) {
            throw new HdlException("%d bits do not split into %d equal items".formatted(value.width(), size));
        }
        int width = value.width() / size;
        return of(size, index -> {
            Value bits = value.slice(index * width, width);
            return value.isSigned() ? bits.asSigned() : bits;
        });
    }

    public int size() {
        return items.size();
    }

    public List<Value> items() {
        return items;
    }

    public Value get(int index) {
        if (index < 0 || index >= size()) {
            throw new HdlException("a vector of %d has no item %d; use 0 to %d".formatted(size(), index, size() - 1));
        }
        return items.get(index);
    }

    /** The item that a value numbers. The last also serves every higher number. */
    public Value get(Value index) {
        return index.select(items);
    }

    /** Sets the item that a value numbers, or none if it is too high. The items must be registers or wires. */
    public void set(Value index, Value value) {
        if (Value.bitsFor(size() - 1L) > index.width()) {
            throw new HdlException("an index of %d bits cannot reach %d items".formatted(index.width(), size()));
        }
        for (int k = 0; k < size(); k++) {
            if (!(items.get(k) instanceof Signal signal)) {
                throw new HdlException("item " + k + " cannot be set; make the vector of registers or wires");
            }
            signal.circuit().when(index.asUnsigned().eq(k), () -> signal.set(value));
        }
    }

    public Vec map(UnaryOperator<Value> function) {
        return of(size(), index -> function.apply(get(index)));
    }

    /** A function of each item and the one at the same place in another vector. */
    public Vec zip(Vec other, BinaryOperator<Value> function) {
        if (other.size() != size()) {
            throw new HdlException("cannot zip vectors of %d and %d items".formatted(size(), other.size()));
        }
        return of(size(), index -> function.apply(get(index), other.get(index)));
    }

    /** The items combined in a balanced tree, log2 of the size deep. Lower items are on the left. */
    public Value reduce(BinaryOperator<Value> function) {
        return reduce(function, 0, size());
    }

    /** The items side by side, item 0 lowest. It is signed if they are, so {@link #split} undoes it. */
    public Value toValue() {
        Value all = Value.concat(items);
        return get(0).isSigned() ? all.asSigned() : all;
    }

    private Value reduce(BinaryOperator<Value> function, int from, int to) {
        int middle = from + (to - from + 1) / 2;
        return to - from == 1
                ? get(from)
                : function.apply(reduce(function, from, middle), reduce(function, middle, to));
    }
}
