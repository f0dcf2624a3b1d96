package io.harqgen.hdlgen.stream;

import io.harqgen.hdlgen.HdlException;
import io.harqgen.hdlgen.compiler.netlist.Origin;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.dsl.Vec;
import io.harqgen.model.frame.Setting;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A field of a {@link Stream} as a Java constant, so that a wrong name or a wrong kind of content fails in the Java
 * compiler. One from {@link #flag} or {@link #bits} has an identity: it never reads what another constant of the same name
 * wrote. Any other is the same field as the string of its name.
 *
 * @param <T> what the field holds
 */
public final class StreamField<T> {
    private static final int ANY_WIDTH = 0;

    private final String name;
    private final Function<T, Value> packing;
    private final Function<Value, T> unpacking;
    private final int width;

    private final @Nullable Identity identity;

    /** One declaration, which its parts share. */
    private static final class Identity {
        private final Origin origin = Origin.ofCaller();

        @Override
        public String toString() {
            return origin.toString();
        }
    }

    private StreamField(
            String name,
            Function<T, Value> packing,
            Function<Value, T> unpacking,
            int width,
            @Nullable Identity identity) {
        this.name = name;
        this.packing = packing;
        this.unpacking = unpacking;
        this.width = width;
        this.identity = identity;
    }

    /** A field of one bit, with an identity. */
    public static StreamField<Value> flag(String name) {
        return bits(name, 1);
    }

    /** A field of exactly {@code width} bits, with an identity. */
    public static StreamField<Value> bits(String name, int width) {
        if (width < 1) {
            throw new HdlException("the field '" + name + "' has a width of " + width + "; give it 1 or more");
        }
        return new StreamField<>(name, value -> value, value -> value, width, new Identity());
    }

    /** A field with an identity, as wide as its value. For a width that follows from a core's parameters. */
    public static StreamField<Value> bits(String name) {
        return new StreamField<>(name, value -> value, value -> value, ANY_WIDTH, new Identity());
    }

    /** A field that holds one value. */
    public static StreamField<Value> of(String name) {
        return of(name, value -> value, value -> value);
    }

    /** A field that holds a type of your own, such as a record of values, packed into one value. */
    public static <T> StreamField<T> of(String name, Function<T, Value> packing, Function<Value, T> unpacking) {
        return new StreamField<>(name, packing, unpacking, ANY_WIDTH, null);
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

    /** The field that carries a setting's code. */
    public static StreamField<Value> of(Setting<?> setting) {
        return of(Stream.fieldOf(setting));
    }

    /** A field of any width that belongs with this one, such as its sign. It is called {@code name_suffix}. */
    public StreamField<Value> part(String suffix) {
        return new StreamField<>(name + "_" + suffix, value -> value, value -> value, ANY_WIDTH, identity);
    }

    /** One of a row of fields like this one, with its number after the name. */
    public StreamField<T> at(int index) {
        return new StreamField<>(name + index, packing, unpacking, width, identity);
    }

    public String name() {
        return name;
    }

    Value pack(T content) {
        return ofItsWidth(packing.apply(content));
    }

    T unpack(Value value) {
        return unpacking.apply(ofItsWidth(value));
    }

    boolean hasIdentity() {
        return identity != null;
    }

    boolean reads(StreamField<?> writer) {
        return identity == null || identity.equals(writer.identity);
    }

    /** Refuses to read what another field of the same name wrote. */
    void requireSame(StreamField<?> writer) {
        if (!reads(writer)) {
            throw new HdlException(
                    "two fields are called '%s': this reads that of %s, but the beats have that of %s; rename one"
                            .formatted(name, identity, writer.identity));
        }
    }

    private Value ofItsWidth(Value value) {
        if (width != ANY_WIDTH && value.width() != width) {
            throw new HdlException("width mismatch: the field '%s' of %s has %d bits, not %d; use extend() or low()"
                    .formatted(name, identity, width, value.width()));
        }
        return value;
    }
}
