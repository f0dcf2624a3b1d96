package io.harqgen.cli.link;

import io.harqgen.cli.command.Engine;
import io.harqgen.cli.command.Exit;
import io.harqgen.cli.command.Subcommand;
import io.harqgen.cli.command.Sweep;
import io.harqgen.cli.output.Reports;
import io.harqgen.hdlgen.tool.Parallel;
import io.harqgen.model.InputException;
import io.harqgen.model.Names;
import io.harqgen.sim.link.LinkSetup;
import io.harqgen.sim.link.LinkSimulation;
import io.harqgen.sim.link.Route;
import io.harqgen.sim.link.Scheme;
import io.harqgen.sim.link.runs.LinkFolder;
import io.harqgen.sim.link.runs.LinkResults;
import io.harqgen.sim.link.runs.LinkResultsFile;
import io.harqgen.sim.link.runs.LinkRun;
import io.harqgen.sim.link.runs.Shard;
import io.harqgen.sim.link.standards.LinkKind;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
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
public final class LinkCommand extends Subcommand {
    @Parameters(
            index = "0",
            paramLabel = "LINK",
            description = "ctc, hsdsch, lte, nr, header, nr-dci, nr-uci, nr-bch, lte-dci, lte-bch, or merge.")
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
            description = "Does one of N shares of the work; I is 1 to N, or 0 to N - 1.")
    private String shardText = "1/1";

    @Option(
            names = "--shard-by",
            paramLabel = "WHAT",
            description = "points: every Nth point. blocks: an Nth of every point."
                    + " Default: points, unless there are fewer than N.")
    private @Nullable String shardBy;

    @Option(names = "--json", description = "Prints JSON.")
    private boolean json;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "DIR",
            description = "Writes JSON, CSV and plots. A run goes on from what it finds there of the same link.")
    private @Nullable Path folder;

    @Override
    public Integer call() {
        String link = choice(
                "LINK",
                linkName,
                Stream.concat(LinkKind.all().stream().map(LinkKind::toString), Stream.of("merge"))
                        .toList());
        if (link.equals("merge") == parts.isEmpty()) {
            throw new InputException(
                    parts.isEmpty()
                            ? "nothing to merge; name the shards' folders"
                            : "unexpected " + Names.quote(parts.get(0).toString()) + "; only merge takes files");
        }
        LinkResults results = parts.isEmpty() ? simulate(options.setup(choice("LINK", link, LinkKind.all()))) : merge();
        terminal().print(json ? Reports.text(results.json()) : new LinkReport(results).gains());
        return Exit.SUCCESS;
    }

    private LinkResults merge() {
        LinkResults all = LinkResultsFile.read(parts.get(0));
        for (Path part : parts) {
            LinkResults more = LinkResultsFile.read(part);
            if (all.isOtherRevisionOf(more)) {
                throw new InputException(
                        "%s and %s come from releases whose software decoders differ, or whose receivers do; merge those of one release"
                                .formatted(part, parts.get(0)));
            }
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
        warnOfMissing(all);
        if (folder != null) {
            LinkResults saved = all.copy();
            LinkFolder.takeOver(folder, saved, this::note);
            new LinkReport(saved).saveAll(folder);
        }
        return all;
    }

    private void warnOfMissing(LinkResults results) {
        List<String> points = results.sweep().stream()
                .filter(point -> !point.isFinished())
                .map(point -> "%s at %.2f dB".formatted(point.scheme(), point.esN0Db()))
                .toList();
        if (!points.isEmpty()) {
            terminal()
                    .note("harqgen: warning: missing or unfinished shards: %s; run them and merge again to finish %s"
                            .formatted(firstOf(results.missingShards(), 20), firstOf(points, 3)));
        }
    }

    private static String firstOf(List<String> names, int most) {
        return names.stream().limit(most).collect(Collectors.joining(", "))
                + (names.size() > most ? " and %d more".formatted(names.size() - most) : "");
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
        List<Double> levels = levels(setup);
        int points = levels.size() * schemes.size();
        List<LinkSimulation> simulations = schemes.stream()
                .map(scheme -> new LinkSimulation(setup, scheme, rtl ? Route.RTL : Route.SHORTCUTS, points, terminal()))
                .toList();
        Shard shard = shard(points);
        Optional<Path> output = Optional.ofNullable(folder);
        LinkResults earlier = LinkResults.of(setup, schemes);
        output.ifPresent(path -> LinkFolder.takeOver(path, earlier, this::note));
        var run = new LinkRun(
                setup,
                schemes,
                earlier,
                sofar -> output.ifPresent(path -> new LinkReport(sofar).saveFigures(path)),
                terminal());
        for (int point = 0; point < points; point++) {
            int scheme = point / levels.size();
            Shard owner = shard.ownerOf(point);
            run.plan(
                    simulations.get(scheme),
                    schemes.get(scheme).name(),
                    levels.get(point % levels.size()),
                    owner,
                    owner.equals(shard));
        }
        schemes.forEach(
                scheme -> terminal().warn(scheme.name(), setup.standard().warnings(setup, scheme)));
        show(List.of(LinkReport.heading(setup.checksCrc(), setup.headerLength().isPresent())));
        var partial = new Thread(
                () -> terminal().print(json ? Reports.text(run.results().json()) : ""));
        Runtime.getRuntime().addShutdownHook(partial);
        try {
            run.run(threads, ended -> show(ended.stream().map(LinkReport::row).toList()));
        } finally {
            Runtime.getRuntime().removeShutdownHook(partial);
        }
        Optional.ofNullable(folder).ifPresent(place -> {
            new LinkReport(run.saved()).saveAll(place);
            schemes.forEach(scheme -> scheme.piloting()
                    .ifPresent(piloting ->
                            ConstellationPlots.write(piloting, setup.mod(), Collections.max(levels), place)));
        });
        return run.results();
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

    private Shard shard(int points) {
        Shard shard = Shard.parse(shardText)
                .orElseThrow(() -> new InputException(
                        "--shard " + Names.quote(shardText) + " is not I/N with I at most N; write it like 2/4"));
        return shard.withBlocks(
                shardBy == null
                        ? points < shard.count()
                        : choice("--shard-by", shardBy, List.of("points", "blocks"))
                                .equals("blocks"));
    }

    private void show(List<String> lines) {
        if (!json) {
            lines.forEach(terminal()::print);
        }
    }

    private void note(String text) {
        terminal().note("harqgen: note: " + text);
    }
}
