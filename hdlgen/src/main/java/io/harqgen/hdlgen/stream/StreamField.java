package io.harqgen.hdlgen.stream;

import io.harqgen.hdlgen.HdlException;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.dsl.Vec;
import java.util.function.Function;

/**
 * A field of a {@link Stream} as a Java constant, so that a wrong name or a wrong kind of content fails in the Java
 * compiler. It is the same field as the string of its name.
 *
 * @param <T> what the field holds
 */
public final class StreamField<T> {
    private final String name;
    private final Function<T, Value> packing;
    private final Function<Value, T> unpacking;

    private StreamField(String name, Function<T, Value> packing, Function<Value, T> unpacking) {
        this.name = name;
        this.packing = packing;
        this.unpacking = unpacking;
    }

    /** A field that holds one value. */
    public static StreamField<Value> of(String name) {
        return of(name, value -> value, value -> value);
    }

    /** A field that holds a type of your own, such as a record of values, packed into one value. */
    public static <T> StreamField<T> of(String name, Function<T, Value> packing, Function<Value, T> unpacking) {
        return new StreamField<>(name, packing, unpacking);
    }

    /** A field that holds a vector of {@code size} items, item 0 lowest. */
    public static StreamField<Vec> vector(String name, int size) {
        return of(
                name,
                items -> {
                    if (items.size() != size) {
                        throw new HdlException(
                                "the field '%s' holds %d items, not %d".formatted(name, size, items.size()));
                    }
                    return items.toValue();
                },
                value -> Vec.split(value, size));
    }

    public String name() {
        return name;
    }

    Value pack(T content) {
        return packing.apply(content);
    }

    T unpack(Value value) {
        return unpacking.apply(value);
    }
}
