package io.harqgen.hdlgen.dsl;

import io.harqgen.hdlgen.compiler.netlist.Guard;
import org.jspecify.annotations.Nullable;

/** The alternatives to a {@link Circuit#when}. */
public final class Branch {
    private final Circuit circuit;
    private final Guard otherwise;
    private final @Nullable Stage stage;

    Branch(Circuit circuit, Guard otherwise, @Nullable Stage stage) {
        this.circuit = circuit;
        this.otherwise = otherwise;
        this.stage = stage;
    }

    /** Applies if this condition holds and none before it did. */
    public Branch elseWhen(Value condition, Runnable body) {
        return circuit.branch(otherwise, stage, condition, body);
    }

    /** Applies if no condition held. */
    public void otherwise(Runnable body) {
        circuit.within(otherwise, stage, body);
    }
}
