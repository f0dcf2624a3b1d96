package io.harqgen.hdlgen.compiler.layout;

import io.harqgen.hdlgen.compiler.netlist.Identifiers;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** Hands out identifiers that differ from each other and that every tool accepts. */
final class Namespace {
    private final Set<String> taken = new HashSet<>();
    private final Map<String, Integer> copies = new HashMap<>();

    void reserve(String name) {
        taken.add(name);
    }

    boolean isAvailable(String name) {
        return Identifiers.isPortable(name) && !taken.contains(name);
    }

    /** The wanted name, with a number if it needs one. */
    String claim(String wanted) {
        String name = wanted;
        while (!isAvailable(name)) {
            name = wanted + "_" + (1 + copies.merge(wanted, 1, Integer::sum));
        }
        reserve(name);
        return name;
    }
}
