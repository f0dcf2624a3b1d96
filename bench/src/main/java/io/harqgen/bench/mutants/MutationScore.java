package io.harqgen.bench.mutants;

import io.harqgen.hdlgen.Catalogue;
import io.harqgen.hdlgen.core.CoreDefinition;
import io.harqgen.hdlgen.core.Variant;
import io.harqgen.hdlgen.sheet.Table;
import io.harqgen.sim.Verification;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Runs the default verification on each mutant of each core, and prints the survivors and the share caught. */
public final class MutationScore {
    private static final double TARGET_PERCENT = 95;

    private MutationScore() {}

    /** What became of some mutants: for each survivor, what was proved of it. */
    private record Tally(int caught, List<Equivalence> survivors) {
        Tally plus(Tally other) {
            return new Tally(
                    caught + other.caught,
                    Stream.concat(survivors.stream(), other.survivors.stream()).toList());
        }

        int count(Equivalence kind) {
            return Collections.frequency(survivors, kind);
        }

        double percent() {
            return 100.0 * caught / (caught + count(Equivalence.NOT_SHOWN));
        }

        String[] row(String name) {
            return Stream.of(
                            name,
                            caught + survivors.size(),
                            count(Equivalence.ALWAYS),
                            count(Equivalence.FROM_ZEROS),
                            caught,
                            count(Equivalence.NOT_SHOWN),
                            String.format(Locale.ROOT, "%.1f%%", percent()))
                    .map(String::valueOf)
                    .toArray(String[]::new);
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
        var table = new Table("core", "mutants", "equivalent", "equivalent from zeros", "caught", "missed", "share");
        var total = new Tally(0, List.of());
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
        int caught = 0;
        var survivors = new ArrayList<Equivalence>();
        for (Mutation mutation : netlist.mutations()) {
            netlist.select(mutation.number());
            if (verification.firstProblem().isEmpty()) {
                Equivalence proved = Equivalence.of(variant, gates, mutation.number());
                survivors.add(proved);
                System.out.printf("%s %d %s: %s%n", name, mutation.number(), words(proved), netlist.describe(mutation));
            } else if (++caught == 1 && Equivalence.holdsAlways(variant, gates, mutation.number())) {
                // A prover that says yes to everything would flatter the score.
                throw new IllegalStateException(
                        name + " is caught, yet proved equivalent: " + netlist.describe(mutation));
            }
        }
        return new Tally(caught, survivors);
    }

    private static String words(Equivalence proved) {
        return switch (proved) {
            case ALWAYS -> "equivalent";
            case FROM_ZEROS -> "equivalent from zeros";
            case NOT_SHOWN -> "MISSED";
        };
    }
}
