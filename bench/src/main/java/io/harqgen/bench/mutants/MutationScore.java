package io.harqgen.bench.mutants;

import io.harqgen.hdlgen.Catalogue;
import io.harqgen.hdlgen.core.CoreDefinition;
import io.harqgen.hdlgen.core.Variant;
import io.harqgen.hdlgen.sheet.Table;
import io.harqgen.sim.Verification;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** Runs the default verification on each mutant of each core, and prints the survivors and the share caught. */
public final class MutationScore {
    private static final double TARGET_PERCENT = 95;

    private MutationScore() {}

    private record Tally(int caught, int equivalent, int missed) {
        Tally plus(Tally other) {
            return new Tally(caught + other.caught, equivalent + other.equivalent, missed + other.missed);
        }

        double percent() {
            return 100.0 * caught / (caught + missed);
        }

        String[] row(String name) {
            return new String[] {
                name,
                "" + (caught + equivalent + missed),
                "" + equivalent,
                "" + caught,
                "" + missed,
                String.format(Locale.ROOT, "%.1f%%", percent())
            };
        }
    }

    /** The arguments are the mutants for each core, their seed, and the cores; no core means all. */
    public static void main(String[] arguments) throws IOException {
        int count = Integer.parseInt(arguments[0]);
        long seed = Long.parseLong(arguments[1]);
        List<CoreDefinition> cores = arguments.length == 2
                ? Catalogue.all()
                : List.of(arguments).subList(2, arguments.length).stream()
                        .map(Catalogue::find)
                        .toList();
        var table = new Table("core", "mutants", "proved equivalent", "caught", "missed", "share");
        var total = new Tally(0, 0, 0);
        for (CoreDefinition core : cores) {
            Tally tally = score(core.configure(), count, seed);
            table.add(tally.row(core.name()));
            total = total.plus(tally);
        }
        System.out.print("\n" + table.add(total.row("all")).markdown());
        System.exit(total.percent() >= TARGET_PERCENT ? 0 : 1);
    }

    private static Tally score(Variant variant, int count, long seed) throws IOException {
        String name = variant.definition().name();
        var netlist = new MutantNetlist(variant, count, seed, Path.of("target", "mutants", name));
        Verification verification =
                Verification.of(variant).verilog(netlist.verilog()).threads(1);
        Gates gates = netlist.gates();
        netlist.select(0);
        verification.firstProblem().ifPresent(problem -> {
            throw new IllegalStateException(name + " fails with no mutation: " + problem);
        });
        var tally = new Tally(0, 0, 0);
        for (Mutation mutation : netlist.mutations()) {
            netlist.select(mutation.number());
            if (verification.firstProblem().isPresent()) {
                // A prover that says yes to everything would flatter the score.
                if (tally.caught() == 0 && Equivalence.isProved(variant, gates, mutation.number())) {
                    throw new IllegalStateException(
                            name + " is caught, yet proved equivalent: " + netlist.describe(mutation));
                }
                tally = tally.plus(new Tally(1, 0, 0));
            } else {
                boolean equivalent = Equivalence.isProved(variant, gates, mutation.number());
                System.out.printf(
                        "%s %d %s: %s%n",
                        name, mutation.number(), equivalent ? "equivalent" : "MISSED", netlist.describe(mutation));
                tally = tally.plus(equivalent ? new Tally(0, 1, 0) : new Tally(0, 0, 1));
            }
        }
        return tally;
    }
}
