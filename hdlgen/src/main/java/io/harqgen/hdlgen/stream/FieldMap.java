package io.harqgen.hdlgen.stream;

import io.harqgen.hdlgen.HdlException;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.model.Names;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiFunction;

/**
 * The fields of a beat by name, in their order. It remembers which {@link StreamField} wrote each, so a field keeps its
 * identity when it is handed from stream to stream as a plain map.
 */
final class FieldMap extends LinkedHashMap<String, Value> {
    private static final long serialVersionUID = 1;

    private final transient Map<String, StreamField<?>> writers = new HashMap<>();

    /** The same map if it has an order of its own; otherwise by name, since that of {@code Map.of} changes from run to run. */
    static <T> Map<String, T> inFixedOrder(Map<String, T> map) {
        return map instanceof LinkedHashMap || map instanceof SortedMap ? map : new TreeMap<>(map);
    }

    static <T> FieldMap of(StreamField<T> field, T content) {
        var one = new FieldMap();
        one.put(field.name(), field.pack(content));
        if (field.hasIdentity()) {
            one.writers.put(field.name(), field);
        }
        return one;
    }

    Value read(String field) {
        Value value = get(field);
        if (value == null) {
            throw new HdlException(
                    Names.unknown("stream field", field, keySet()).getMessage());
        }
        return value;
    }

    <T> T read(StreamField<T> field) {
        Value value = read(field.name());
        field.requireSame(writers.getOrDefault(field.name(), field));
        return field.unpack(value);
    }

    /** The name of a field that it has. */
    String nameOf(StreamField<?> field) {
        read(field);
        return field.name();
    }

    /** Whether {@link #read} would give it. */
    boolean has(StreamField<?> field) {
        return containsKey(field.name()) && field.reads(writers.getOrDefault(field.name(), field));
    }

    /** A copy with fields added or replaced. */
    FieldMap with(Map<String, Value> more) {
        FieldMap all = copy();
        inFixedOrder(more).forEach((field, value) -> {
            all.put(field, value.computed());
            all.writers.remove(field);
        });
        if (more instanceof FieldMap known) {
            known.writers.forEach((field, writer) -> {
                if (known.containsKey(field)) {
                    all.writers.put(field, writer);
                }
            });
        }
        return all;
    }

    /** A copy with only some fields, in that order. */
    FieldMap only(List<String> kept) {
        var some = new FieldMap();
        kept.forEach(field -> some.put(field, read(field)));
        some.writers.putAll(writers);
        return some;
    }

    /** The same fields with other values. */
    FieldMap mapped(BiFunction<String, Value, Value> replacement) {
        FieldMap all = copy();
        all.replaceAll(replacement);
        return all;
    }

    FieldMap copy() {
        return only(List.copyOf(keySet()));
    }
}
