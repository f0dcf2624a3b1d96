package io.harqgen.hdlgen.dsl;

import static java.util.Objects.requireNonNull;

import io.harqgen.hdlgen.HdlException;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A one-hot state machine: each constant of an enum is a register named after it. */
public final class StateMachine<S extends Enum<S>> {
    private final Circuit circuit;
    private final Map<S, Signal> flags;
    /** For each state: itself, and where its transitions so far lead. A later transition clears them all. */
    private final Map<S, Set<S>> successors = new HashMap<>();

    private @Nullable S current;

    StateMachine(Circuit circuit, String name, S initial) {
        this.circuit = circuit;
        flags = new EnumMap<>(initial.getDeclaringClass());
        for (S state : initial.getDeclaringClass().getEnumConstants()) {
            flags.put(
                    state,
                    circuit.reg(name + "_" + state.name().toLowerCase(Locale.ROOT), 1)
                            .init(state == initial ? 1 : 0));
        }
    }

    public Value is(S state) {
        return flag(state);
    }

    /** Applies {@code body} while the machine is in a state. */
    public void in(S state, Runnable body) {
        S outer = current;
        current = state;
        circuit.when(flag(state), body);
        current = outer;
    }

    /** Leaves the enclosing state when a condition holds. Of two transitions that both apply, the later wins. */
    public void goTo(S next, Value condition) {
        S from = current;
        if (from == null) {
            throw new HdlException("goTo must stand inside in(state, ...)");
        }
        Set<S> rivals = successors.computeIfAbsent(from, EnumSet::of);
        circuit.when(condition, () -> {
            rivals.forEach(rival -> flag(rival).set(0));
            flag(next).set(1);
        });
        rivals.add(next);
    }

    /** Leaves the enclosing state. */
    public void goTo(S next) {
        goTo(next, Value.TRUE);
    }

    private Signal flag(S state) {
        return requireNonNull(flags.get(state));
    }
}
