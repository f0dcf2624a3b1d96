package io.harqgen.model.frame;

import java.util.AbstractMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A map that asks a function for each value as it is read. */
final class AskedMap<V> extends AbstractMap<String, V> {
    private final List<String> names;
    private final Function<String, Optional<V>> source;

    AskedMap(List<String> names, Function<String, Optional<V>> source) {
        this.names = names;
        this.source = source;
    }

    @Override
    public @Nullable V get(Object key) {
        return key instanceof String name && names.contains(name)
                ? source.apply(name).orElse(null)
                : null;
    }

    @Override
    public boolean containsKey(Object key) {
        return get(key) != null;
    }

    @Override
    public Set<Map.Entry<String, V>> entrySet() {
        return names.stream()
                .flatMap(name -> source.apply(name).map(value -> Map.entry(name, value)).stream())
                .collect(Collectors.toSet());
    }
}
