package io.harqgen.bench.mutants;

import io.harqgen.hdlgen.core.Variant;
import io.harqgen.sim.Verification;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Runs the default verification on each mutant of one variant, and the prover on those that pass. */
record MutantTrial(Variant variant, int count, long seed) {
    /** A line for each mutant, which starts with its fate. */
    List<String> report() {
        try {
            return report(new MutantNetlist(
                    variant,
                    count,
                    seed,
                    Path.of("target", "mutants", variant.definition().name())));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private List<String> report(MutantNetlist netlist) throws IOException {
        Verification verification =
                Verification.of(variant).verilog(netlist.verilog()).threads(1);
        var prover = new EquivalenceProver(variant, netlist.gates());
        var lines = new ArrayList<String>();
        Optional<Mutation> firstCaught = Optional.empty();
        boolean anyPassed = false;
        for (Mutation mutation : netlist.mutations()) {
            netlist.select(mutation.number());
            boolean passed = verification.firstProblem().isEmpty();
            anyPassed |= passed;
            firstCaught = firstCaught.or(() -> Optional.of(mutation).filter(unused -> !passed));
            Fate fate = passed ? prover.fateOf(mutation.number()) : Fate.CAUGHT;
            lines.add("%s: %s %d: %s"
                    .formatted(fate, variant.definition().name(), mutation.number(), netlist.describe(mutation)));
        }
        // A netlist that always fails would flatter the score, and so would a prover that says yes to everything.
        netlist.select(0);
        if (!anyPassed && verification.firstProblem().isPresent()) {
            throw new IllegalStateException(variant + " fails with no mutation");
        }
        if (firstCaught
                .filter(mutation -> prover.claimsAlways(mutation.number()))
                .isPresent()) {
            throw new IllegalStateException(
                    variant + " is caught, yet proved equivalent: " + netlist.describe(firstCaught.get()));
        }
        return lines;
    }
}
