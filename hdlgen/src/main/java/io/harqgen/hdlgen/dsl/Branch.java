package io.harqgen.hdlgen.dsl;

import io.harqgen.hdlgen.compiler.netlist.Guard;

/** The alternatives to a {@link Circuit#when}. */
public final class Branch {
    private final Circuit circuit;
    private final Guard otherwise;

    Branch(Circuit circuit, Guard otherwise) {
        this.circuit = circuit;
        this.otherwise = otherwise;
    }

    /** Applies if this condition holds and none before it did. */
    public Branch elseWhen(Value condition, Runnable body) {
        return circuit.branch(otherwise, condition, body);
    }

    /** Applies if no condition held. */
    public void otherwise(Runnable body) {
        circuit.within(otherwise, body);
    }
}
