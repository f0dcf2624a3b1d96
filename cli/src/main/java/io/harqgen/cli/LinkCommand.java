package io.harqgen.cli;

import io.harqgen.hdlgen.tool.OutputFiles;
import io.harqgen.hdlgen.tool.Parallel;
import io.harqgen.model.InputException;
import io.harqgen.model.Names;
import io.harqgen.sim.link.LinkPoint;
import io.harqgen.sim.link.LinkSetup;
import io.harqgen.sim.link.LinkSimulation;
import io.harqgen.sim.link.Scheme;
import io.harqgen.sim.link.Standard;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "link",
        description = {
            "Simulates a whole link, and prints error rates and throughput for each scheme and noise level.",
            "'link merge RESULTS...' joins the results of shards."
        })
final class LinkCommand extends Subcommand {
    private static final Pattern SHARD = Pattern.compile("([0-9]{1,6})/([0-9]{1,6})");

    @Parameters(index = "0", paramLabel = "LINK", description = "ctc, hsdsch, lte, nr, or merge.")
    private String linkName;

    @Parameters(
            index = "1..*",
            paramLabel = "RESULTS",
            description = "For merge: folders that -o wrote, or JSON files.")
    private List<Path> parts = new ArrayList<>();

    @Option(names = "--esn0", paramLabel = "DB", description = "Es/N0: a value, from:to or from:step:to.")
    private @Nullable String esN0;

    @Option(names = "--ebn0", paramLabel = "DB", description = "The same as Eb/N0, counting the first transmission.")
    private @Nullable String ebN0;

    @Option(
            names = "--scheme",
            paramLabel = "S",
            description = {
                "Repeatable. Default: chase. For ctc also ir, reverse, pairs, ends, c234 and its other orders, b123, swap, mux and original, which + joins."
                        + " For hsdsch also ir, b, 3gpp, split, by-rate and by-rate-ir. For lte and nr also ir. With pilots: pilot, convert-2 and the other modes, convert-2x3 for three a frame, closed-loop and perfect."
                        + " Or a schedule, such as mine=spid:0/spid:1,rearrange:pairs."
            })
    private List<String> schemeNames = new ArrayList<>();

    @Mixin
    private LinkOptions options;

    @Mixin
    private SchemeOptions schemeOptions;

    @Option(
            names = "--engine",
            paramLabel = "ENGINE",
            description = "model (the default), or rtl for the Verilated cores.")
    private String engineName = "model";

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "Default: all processors. The results are the same for any number.")
    private int threads = Parallel.threads();

    @Option(
            names = "--shard",
            paramLabel = "I/N",
            description = "Runs only every Nth point; I is 1 to N, or 0 to N - 1.")
    private String shard = "1/1";

    @Option(names = "--json", description = "Prints JSON.")
    private boolean json;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "DIR",
            description = "Writes JSON, CSV and plots. Finished points of the same link there are kept, not run again.")
    private @Nullable Path folder;

    @Override
    public Integer call() {
        String link = choice(
                "LINK",
                linkName,
                Stream.concat(Standard.all().stream().map(Standard::toString), Stream.of("merge"))
                        .toList());
        if (link.equals("merge") == parts.isEmpty()) {
            throw new InputException(
                    parts.isEmpty()
                            ? "nothing to merge; name the shards' folders"
                            : "unexpected " + Names.quote(parts.get(0).toString()) + "; only merge takes files");
        }
        LinkResults results = parts.isEmpty() ? simulate(options.setup(choice("LINK", link, Standard.all()))) : merge();
        terminal().print(json ? Reports.text(results.json()) : new LinkReport(results).gains());
        return Exit.SUCCESS;
    }

    private LinkResults merge() {
        LinkResults all = LinkResults.read(parts.get(0));
        for (Path part : parts) {
            LinkResults more = LinkResults.read(part);
            if (!all.goesWith(more)) {
                throw new InputException(
                        part + " is from another link than " + parts.get(0)
                                + ", or gives a scheme's name another meaning; merge only runs whose options differ in --shard, --scheme or the noise levels");
            }
            all.addAll(more);
        }
        show(List.of(LinkReport.heading(
                all.points().stream().anyMatch(point -> point.undetectedErrors().isPresent()),
                all.points().stream().anyMatch(point -> point.headers().isPresent()))));
        show(all.points().stream().map(LinkReport::row).toList());
        Optional.ofNullable(folder).ifPresent(new LinkReport(all)::saveAll);
        return all;
    }

    private LinkResults simulate(LinkSetup setup) {
        requireRange("--threads", threads, 1, 4096);
        boolean rtl = Engine.named(engineName) == Engine.RTL;
        if (rtl && setup.floatingPoint()) {
            throw new InputException("the Verilog has no floating point; leave out --float or --engine rtl");
        }
        List<Scheme> schemes = (schemeNames.isEmpty() ? List.of("chase") : schemeNames)
                .stream()
                        .map(name -> Scheme.parse(name, setup.standard(), setup.mod()))
                        .map(scheme -> schemeOptions.applyTo(scheme, setup.standard(), setup.bits()))
                        .toList();
        List<LinkSimulation> simulations = schemes.stream()
                .map(scheme -> new LinkSimulation(setup, scheme, rtl, terminal()))
                .toList();
        List<Double> levels = levels(setup);
        IntPredicate mine = shardTest();
        LinkResults results = LinkResults.of(setup, schemes);
        LinkResults saved = saved(setup, schemes);
        schemes.forEach(
                scheme -> terminal().warn(scheme.name(), setup.standard().warnings(setup, scheme)));

        show(List.of(LinkReport.heading(setup.checksCrc(), setup.headerLength().isPresent())));
        var partial = new Thread(() -> terminal().print(json ? Reports.text(results.json()) : ""));
        Runtime.getRuntime().addShutdownHook(partial);
        try {
            for (int index : IntStream.range(0, levels.size() * schemes.size())
                    .filter(mine)
                    .toArray()) {
                double level = levels.get(index % levels.size());
                List<LinkPoint> finished =
                        saved.at(schemes.get(index / levels.size()).name(), level);
                List<LinkPoint> points = finished.isEmpty()
                        ? simulations.get(index / levels.size()).run(level, threads)
                        : finished;
                results.add(points);
                saved.add(points);
                show(points.stream().map(LinkReport::row).toList());
                Optional.ofNullable(folder).ifPresent(new LinkReport(saved)::saveFigures);
            }
        } finally {
            Runtime.getRuntime().removeShutdownHook(partial);
        }
        Optional.ofNullable(folder).ifPresent(place -> {
            new LinkReport(saved).saveAll(place);
            schemes.forEach(scheme -> scheme.piloting()
                    .ifPresent(piloting -> ConstellationPlots.write(piloting, Collections.max(levels), place)));
        });
        return results;
    }

    /** What the folder holds of the same link. The results of another are put aside. */
    private LinkResults saved(LinkSetup setup, List<Scheme> schemes) {
        LinkResults saved = LinkResults.of(setup, schemes);
        if (folder != null && Files.exists(OutputFiles.folder(folder).resolve(LinkResults.FILE))) {
            LinkResults earlier = LinkResults.read(folder);
            if (saved.goesWith(earlier)) {
                saved.addAll(earlier);
            } else {
                Path kept = folder.resolve("results-"
                        + Integer.toHexString(earlier.json().toString().hashCode()) + ".json");
                OutputFiles.write(kept, Reports.text(earlier.json()));
                terminal()
                        .note("harqgen: note: " + folder + " held results with other options; they are now in " + kept);
            }
        }
        return saved;
    }

    private List<Double> levels(LinkSetup setup) {
        if ((esN0 == null) == (ebN0 == null)) {
            throw new InputException("give the noise level with either --esn0 or --ebn0, as a value or from:step:to");
        }
        String option = esN0 != null ? "--esn0" : "--ebn0";
        List<BigDecimal> values = Sweep.parse(option, Objects.requireNonNullElse(esN0, ebN0));
        values.forEach(value -> requireRange(option, value.longValue(), -100, 200));
        return values.stream()
                .map(value -> value.doubleValue() + (esN0 != null ? 0 : setup.symbolGainDb()))
                .toList();
    }

    private IntPredicate shardTest() {
        Matcher match = SHARD.matcher(shard);
        int count = match.matches() ? Integer.parseInt(match.group(2)) : 0;
        if (count == 0 || Integer.parseInt(match.group(1)) > count) {
            throw new InputException(
                    "--shard " + Names.quote(shard) + " is not I/N with I at most N; write it like 2/4");
        }
        int own = Integer.parseInt(match.group(1)) % count;
        return index -> (index + 1) % count == own;
    }

    private void show(List<String> lines) {
        if (!json) {
            lines.forEach(terminal()::print);
        }
    }
}
