package io.harqgen.cli.link;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.harqgen.cli.command.Exit;
import io.harqgen.cli.command.Subcommand;
import io.harqgen.cli.command.Sweep;
import io.harqgen.cli.output.Csv;
import io.harqgen.cli.output.Plot;
import io.harqgen.cli.output.Reports;
import io.harqgen.hdlgen.tool.OutputFiles;
import io.harqgen.model.InputException;
import io.harqgen.model.ctc.CtcEncoder;
import io.harqgen.model.nr.LdpcRule;
import io.harqgen.model.qam.Constellation;
import io.harqgen.model.qam.Modulation;
import io.harqgen.model.qam.Rearrangement;
import io.harqgen.model.qam.Reliability;
import io.harqgen.model.turbo.Stopping;
import io.harqgen.sim.link.LinkSetup;
import io.harqgen.sim.link.Scheme;
import io.harqgen.sim.link.Spread;
import io.harqgen.sim.link.receiver.DecoderKind;
import io.harqgen.sim.link.standards.CtcStandard;
import io.harqgen.sim.link.standards.GivenSizes;
import io.harqgen.sim.link.standards.LinkSizes;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "reliability",
        description = {
            "Shows each bit position's mean LLR after each transmission of a schedule,",
            "how each CTC sub-block is spread over a symbol's strong and weak positions,",
            "and how many bits change their strength."
        })
public final class ReliabilityCommand extends Subcommand {
    private static final List<String> STRENGTHS = List.of("strong", "middle", "weak");
    private static final double USUAL_LEVEL = 10;

    @Option(names = "--mod", paramLabel = "MOD", description = "qpsk, 16qam (the default) or 64qam.")
    private String modName = "16qam";

    @Option(
            names = {"--scheme", "--schedule"},
            paramLabel = "S",
            description =
                    "A ctc scheme of 'link', such as c234, swap+mux or /rearrange:pairs. Default: c234 for 16qam, else reverse.")
    private @Nullable String schemeName;

    @Mixin
    private SchemeOptions schemeOptions;

    @Option(
            names = "--esn0",
            paramLabel = "DB",
            split = ",",
            description = "Es/N0 of all transmissions, or a comma list or from:step:to with one for each. Default: 10.")
    private List<String> levelTexts = new ArrayList<>();

    @Option(
            names = "--transmissions",
            paramLabel = "N",
            description = "Default: as many as --esn0 lists, or else the schedule's length, from 2 to 4.")
    private @Nullable Integer transmissions;

    @Option(names = "--bits", paramLabel = "N", description = "Payload bits in a block. Default: ${DEFAULT-VALUE}.")
    private int bits = 480;

    @Option(names = "--length", paramLabel = "N", description = "Bits in a transmission. Default: three times --bits.")
    private @Nullable Integer length;

    @Option(
            names = "--e-ini",
            description =
                    "Instead ranks the values of stream-rate-matcher's e-ini, for three streams of --bits each. --mod may then be 8psk.")
    private boolean offsets;

    @Option(names = "--json", description = "Prints JSON.")
    private boolean json;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "DIR",
            description = "Writes CSV files and plots.")
    private @Nullable Path folder;

    @Override
    public Integer call() {
        if (offsets) {
            return rankOffsets();
        }
        var standard = new CtcStandard();
        LinkSizes sizes = standard.sizes(new GivenSizes()
                .with(GivenSizes.MOD, modName)
                .with(GivenSizes.BITS, bits)
                .with(GivenSizes.LENGTH, length));
        Modulation mod = sizes.mod();
        String name = Objects.requireNonNullElse(schemeName, mod == Modulation.QAM16 ? "c234" : "reverse");
        Scheme scheme = schemeOptions.applyTo(Scheme.parse(name, standard, mod), standard, bits);
        List<Double> levels = levels(scheme);
        int count = levels.size();
        var setup = new LinkSetup(
                standard,
                sizes,
                OptionalInt.empty(),
                count,
                OptionalDouble.empty(),
                0,
                false,
                OptionalDouble.empty(),
                DecoderKind.SOFTWARE,
                LdpcRule.OFFSET,
                Optional.empty(),
                Stopping.USUAL,
                1,
                1,
                1);
        String title = "%s, %s with the %s labelling".formatted(scheme.name(), mod, scheme.labelling());

        ObjectNode report = Reports.object()
                .put("scheme", scheme.name())
                .put("mod", mod.toString())
                .put("labelling", scheme.labelling().toString())
                .put("esn0_db", levels.get(0));
        levels.forEach(report.putArray("esn0_db_each")::add);
        String levelsInWords = (givenLevels().size() > 1 ? levels : levels.subList(0, 1))
                .stream().map(String::valueOf).collect(Collectors.joining(", "));
        var spreadPlot = new Plot(title, "sub-block", "percent of its bits sent in strong positions")
                .categories(CtcEncoder.SUBBLOCKS);
        var llrPlot = new Plot(title + ", Es/N0 " + levelsInWords + " dB", "transmissions", "mean LLR")
                .categories(IntStream.rangeClosed(1, count)
                        .mapToObj(String::valueOf)
                        .toList());
        spread(setup, scheme, report.putArray("spread"), spreadPlot);
        meanLlrs(setup, scheme, levels, report.putArray("mean_llr"), llrPlot);
        changes(setup, scheme, report.putArray("changes"));
        terminal().warn(scheme.name(), standard.warnings(setup, scheme));
        Function<String, String> table = key -> Reports.table(report.path(key)).plain(120);
        terminal()
                .print(
                        json
                                ? Reports.text(report)
                                : String.join(
                                        "\n",
                                        title + "\n",
                                        "Mean LLR at Es/N0 " + levelsInWords + " dB",
                                        table.apply("mean_llr"),
                                        "Bits of each sub-block by position",
                                        table.apply("spread"),
                                        "Bits sent before, and those of them whose strength changes",
                                        table.apply("changes")));
        if (folder != null) {
            OutputFiles.write(folder.resolve("reliability.csv"), Csv.of(report.path("mean_llr")));
            OutputFiles.write(folder.resolve("spread.csv"), Csv.of(report.path("spread")));
            OutputFiles.write(folder.resolve("changes.csv"), Csv.of(report.path("changes")));
            llrPlot.write(folder.resolve("reliability.png"));
            spreadPlot.write(folder.resolve("spread.png"));
        }
        return Exit.SUCCESS;
    }

    private int rankOffsets() {
        if (schemeName != null || transmissions != null || !levelTexts.isEmpty() || schemeOptions.isGiven()) {
            throw new InputException(
                    "--e-ini ranks the matcher's patterns alone; give it only --mod, --bits and --length");
        }
        ObjectNode report = OffsetRanking.of(modName, bits, length);
        terminal().print(json ? Reports.text(report) : OffsetRanking.text(report));
        if (folder != null) {
            OutputFiles.write(folder.resolve("e-ini.csv"), Csv.of(report.path("e_ini")));
        }
        return Exit.SUCCESS;
    }

    /** Part by part, since a level may come twice. */
    private List<Double> givenLevels() {
        return levelTexts.stream()
                .flatMap(text -> Sweep.parse("--esn0", text).stream())
                .map(BigDecimal::doubleValue)
                .toList();
    }

    /** Es/N0 in dB for each transmission. */
    private List<Double> levels(Scheme scheme) {
        List<Double> givenLevels = givenLevels();
        givenLevels.forEach(level -> requireRange("--esn0", level.longValue(), -100, 100));
        int listed = givenLevels.size();
        int count = Objects.requireNonNullElse(
                transmissions,
                listed > 1
                        ? listed
                        : Math.max(
                                2, Math.min(4, scheme.schedule().transmissions().size())));
        requireRange("--transmissions", count, 1, 64);
        if (listed > 1 && listed != count) {
            throw new InputException("--esn0 has %d values for %d transmissions; give one for all, or one for each"
                    .formatted(listed, count));
        }
        return listed > 1 ? givenLevels : Collections.nCopies(count, listed == 0 ? USUAL_LEVEL : givenLevels.get(0));
    }

    private static void changes(LinkSetup setup, Scheme scheme, ArrayNode rows) {
        for (Spread.Repeats repeats : Spread.repeats(new CtcStandard(), setup, scheme)) {
            int transmission = rows.size() + 1;
            rows.addObject()
                    .put("transmission", transmission)
                    .put("sent_before", repeats.bits())
                    .put("changed", repeats.changed());
        }
    }

    private static void meanLlrs(LinkSetup setup, Scheme scheme, List<Double> levels, ArrayNode rows, Plot plot) {
        List<Plot.Series> curves = IntStream.range(0, setup.mod().bits())
                .mapToObj(bit -> plot.series("bit " + bit, bit, bit))
                .toList();
        var sent = new ArrayList<Rearrangement>();
        for (int transmission = 0; transmission < setup.transmissions(); transmission++) {
            List<Map<String, String>> schedule = scheme.schedule().transmissions();
            sent.add(choice(
                    "rearrange",
                    schedule.get(transmission % schedule.size()).getOrDefault("rearrange", "none"),
                    Rearrangement.BUILT_IN));
            double[] means = Reliability.meanLlrs(
                    new Constellation(scheme.labelling(), setup.mod()),
                    sent,
                    levels.stream()
                            .limit(sent.size())
                            .map(level -> Math.pow(10, level / 10))
                            .toList());
            ObjectNode row = rows.addObject()
                    .put("transmissions", transmission + 1)
                    .put("rearrange", sent.get(transmission).name());
            for (int bit = 0; bit < means.length; bit++) {
                row.put("bit" + bit, means[bit]);
                curves.get(bit).add(transmission, means[bit]);
            }
        }
    }

    private static void spread(LinkSetup setup, Scheme scheme, ArrayNode rows, Plot plot) {
        int[] ranks = Reliability.ranks(new Constellation(scheme.labelling(), setup.mod()));
        int weakest = Arrays.stream(ranks).max().orElseThrow();
        for (int transmission = 0; transmission < setup.transmissions(); transmission++) {
            int[][] counts = Spread.of(new CtcStandard(), setup, scheme, transmission);
            Plot.Series curve = plot.series("transmission " + (transmission + 1), transmission, transmission);
            for (int subblock = 0; subblock < counts.length; subblock++) {
                ObjectNode row = rows.addObject()
                        .put("transmission", transmission + 1)
                        .put("subblock", CtcEncoder.SUBBLOCKS.get(subblock));
                for (int position = 0; position < counts[subblock].length; position++) {
                    int rank = ranks[position];
                    String strength = STRENGTHS.get(rank > 0 && rank == weakest ? 2 : rank);
                    row.put(strength, row.path(strength).asInt() + counts[subblock][position]);
                }
                int all = Arrays.stream(counts[subblock]).sum();
                if (all > 0) {
                    curve.add(subblock, 100.0 * row.path("strong").asInt() / all);
                }
            }
        }
    }
}
