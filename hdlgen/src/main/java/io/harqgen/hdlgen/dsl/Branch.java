package io.harqgen.hdlgen.dsl;

import io.harqgen.hdlgen.ir.Statement;
import java.util.List;

/** The alternatives to a {@link Circuit#when}. */
public final class Branch {
    private final Circuit circuit;
    private final List<Statement> otherwise;

    Branch(Circuit circuit, List<Statement> otherwise) {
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
