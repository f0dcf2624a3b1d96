package io.harqgen.bench.mutants;

import io.harqgen.hdlgen.Catalogue;
import io.harqgen.hdlgen.core.CoreDefinition;
import io.harqgen.hdlgen.core.Variant;
import io.harqgen.hdlgen.sheet.Table;
import io.harqgen.hdlgen.tool.InputFiles;
import io.harqgen.hdlgen.tool.Options;
import io.harqgen.hdlgen.tool.OutputFiles;
import io.harqgen.hdlgen.tool.Parallel;
import io.harqgen.hdlgen.tool.Resources;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Tries mutants of each core, and prints the survivors and the share caught. */
public final class MutationScore {
    /** The run fails below this. It leaves room for chance, and for a slower machine that proves fewer equivalent. */
    private static final double LOWEST_PERCENT = 95;

    private MutationScore() {}

    /**
     * The arguments are the mutants for each core, their seed, a folder for each core's report, and the cores; no core
     * means all. A core whose report is in the folder is not tried again.
     */
    public static void main(String[] arguments) {
        int count = Integer.parseInt(arguments[0]);
        long seed = Long.parseLong(arguments[1]);
        Path folder = Path.of(arguments[2]);
        List<String> named = List.of(arguments).subList(3, arguments.length);
        List<Variant> variants = (named.isEmpty()
                        ? Catalogue.all()
                        : named.stream().map(Catalogue::find).toList())
                .stream().map(MutationScore::standIn).toList();
        List<List<String>> reports =
                Parallel.map(variants.size(), index -> kept(new MutantTrial(variants.get(index), count, seed), folder));

        var table = new Table("variant", "mutants", "equivalent", "equivalent from zeros", "caught", "missed", "share");
        for (int index = 0; index < variants.size(); index++) {
            table.add(row(variants.get(index).toString(), reports.get(index)));
        }
        List<String> all = reports.stream().flatMap(List::stream).toList();
        all.stream().filter(line -> Fate.in(line) != Fate.CAUGHT).forEach(System.out::println);
        System.out.print("\n" + table.add(row("all", all)).markdown());
        System.exit(percent(all) >= LOWEST_PERCENT ? 0 : 1);
    }

    private static Variant standIn(CoreDefinition core) {
        return Resources.text(MutationScore.class, "stand-ins.txt")
                .lines()
                .map(line -> List.of(line.split(" ", -1)))
                .filter(words -> words.get(0).equals(core.name()))
                .map(words -> core.configure(Options.pairs("stand-ins.txt", words.subList(1, words.size()))))
                .findFirst()
                .orElseGet(core::configure);
    }

    private static List<String> kept(MutantTrial trial, Path folder) {
        String core = trial.variant().definition().name();
        Path file = folder.resolve("%s-%d-of-seed-%d.txt".formatted(core, trial.count(), trial.seed()));
        if (!Files.exists(file)) {
            long start = System.nanoTime();
            OutputFiles.write(file, String.join("\n", trial.report()) + "\n");
            System.err.printf(
                    "%s: %d s%n",
                    core, Duration.ofNanos(System.nanoTime() - start).toSeconds());
        }
        return InputFiles.text(file).lines().toList();
    }

    private static String[] row(String name, List<String> report) {
        return Stream.of(
                        name,
                        report.size(),
                        count(report, Fate.EQUIVALENT),
                        count(report, Fate.EQUIVALENT_FROM_ZEROS),
                        count(report, Fate.CAUGHT),
                        count(report, Fate.MISSED),
                        String.format(Locale.ROOT, "%.1f%%", percent(report)))
                .map(String::valueOf)
                .toArray(String[]::new);
    }

    /** Of those not proved equivalent. */
    private static double percent(List<String> report) {
        long missed = count(report, Fate.MISSED);
        return missed == 0 ? 100 : 100.0 * count(report, Fate.CAUGHT) / (count(report, Fate.CAUGHT) + missed);
    }

    private static long count(List<String> report, Fate fate) {
        return report.stream().filter(line -> Fate.in(line) == fate).count();
    }
}
