package io.harqgen.sim.verilator;

import static java.util.Objects.requireNonNull;

/** The simulated hardware broke a rule of the stream protocol, hung, or ended the simulation. */
public final class RuleViolation extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public RuleViolation(String message) {
        super(message);
    }

    @Override
    public String getMessage() {
        return requireNonNull(super.getMessage());
    }
}
