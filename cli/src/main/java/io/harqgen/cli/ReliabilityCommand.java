package io.harqgen.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.harqgen.cli.output.Csv;
import io.harqgen.cli.output.Plot;
import io.harqgen.hdlgen.tool.OutputFiles;
import io.harqgen.model.ctc.CtcEncoder;
import io.harqgen.model.qam.Constellation;
import io.harqgen.model.qam.Labelling;
import io.harqgen.model.qam.Modulation;
import io.harqgen.model.qam.Rearrangement;
import io.harqgen.model.qam.Reliability;
import io.harqgen.sim.link.CtcStandard;
import io.harqgen.sim.link.DecoderKind;
import io.harqgen.sim.link.LinkSetup;
import io.harqgen.sim.link.Scheme;
import io.harqgen.sim.link.Spread;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "reliability",
        description = {
            "Shows each bit position's mean LLR after each transmission of a schedule,",
            "and how each CTC sub-block is spread over a symbol's strong and weak positions."
        })
final class ReliabilityCommand extends Subcommand {
    private static final List<String> STRENGTHS = List.of("strong", "middle", "weak");

    @Option(names = "--mod", paramLabel = "MOD", description = "qpsk, 16qam (the default) or 64qam.")
    private String modName = "16qam";

    @Option(
            names = {"--scheme", "--schedule"},
            paramLabel = "S",
            description =
                    "A ctc scheme of 'link', such as c234, swap+mux or /rearrange:pairs. Default: c234 for 16qam, else reverse.")
    private @Nullable String schemeName;

    @Option(names = "--esn0", paramLabel = "DB", description = "Es/N0 of each transmission. Default: ${DEFAULT-VALUE}.")
    private double esN0Db = 10;

    @Option(names = "--transmissions", paramLabel = "N", description = "Default: the schedule's length, from 2 to 4.")
    private @Nullable Integer transmissions;

    @Option(names = "--bits", paramLabel = "N", description = "Payload bits in a block. Default: ${DEFAULT-VALUE}.")
    private int bits = 480;

    @Option(names = "--length", paramLabel = "N", description = "Bits in a transmission. Default: three times --bits.")
    private @Nullable Integer length;

    @Option(names = "--json", description = "Prints JSON.")
    private boolean json;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "DIR",
            description = "Writes CSV files and plots.")
    private @Nullable Path folder;

    @Override
    public Integer call() {
        Modulation mod = LinkOptions.modulation(modName);
        var standard = new CtcStandard();
        Scheme scheme = Scheme.parse(
                Objects.requireNonNullElse(schemeName, mod == Modulation.QAM16 ? "c234" : "reverse"), standard, mod);
        int count = Objects.requireNonNullElse(
                transmissions,
                Math.max(2, Math.min(4, scheme.schedule().transmissions().size())));
        requireRange("--transmissions", count, 1, 64);
        requireRange("--esn0", Double.isNaN(esN0Db) ? Long.MAX_VALUE : (long) esN0Db, -100, 100);
        var setup = new LinkSetup(
                standard,
                mod,
                bits,
                standard.sizes(bits, mod, length == null ? Map.of() : Map.of("--length", length))
                        .length(),
                0,
                count,
                OptionalDouble.empty(),
                0,
                false,
                DecoderKind.SOFTWARE,
                Optional.empty(),
                1,
                1,
                1,
                1);
        String title = "%s, %s with the %s labelling".formatted(scheme.name(), mod, scheme.labelling());

        ObjectNode report = Reports.object()
                .put("scheme", scheme.name())
                .put("mod", mod.toString())
                .put("labelling", scheme.labelling().toString())
                .put("esn0_db", esN0Db);
        var spreadPlot = new Plot(title, "sub-block", "percent of its bits sent in strong positions")
                .categories(CtcEncoder.SUBBLOCKS);
        var llrPlot = new Plot(title + ", Es/N0 " + esN0Db + " dB", "transmissions", "mean LLR")
                .categories(IntStream.rangeClosed(1, count)
                        .mapToObj(String::valueOf)
                        .toList());
        spread(setup, scheme, report.putArray("spread"), spreadPlot);
        meanLlrs(setup, scheme, report.putArray("mean_llr"), llrPlot);
        terminal()
                .print(
                        json
                                ? Reports.text(report)
                                : "%s\n\nMean LLR at Es/N0 %s dB\n%s\nBits of each sub-block by position\n%s"
                                        .formatted(
                                                title,
                                                esN0Db,
                                                Reports.table(report.path("mean_llr"))
                                                        .plain(120),
                                                Reports.table(report.path("spread"))
                                                        .plain(120)));
        if (folder != null) {
            OutputFiles.write(folder.resolve("reliability.csv"), Csv.of(report.path("mean_llr")));
            OutputFiles.write(folder.resolve("spread.csv"), Csv.of(report.path("spread")));
            llrPlot.write(folder.resolve("reliability.png"));
            spreadPlot.write(folder.resolve("spread.png"));
        }
        return Exit.SUCCESS;
    }

    private void meanLlrs(LinkSetup setup, Scheme scheme, ArrayNode rows, Plot plot) {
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
                    new Constellation(scheme.labelling(), setup.mod()), sent, Math.pow(10, esN0Db / 10));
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
        int perAxis = setup.mod().bits() / 2;
        for (int transmission = 0; transmission < setup.transmissions(); transmission++) {
            int[][] counts = Spread.of(setup, scheme, transmission);
            Plot.Series curve = plot.series("transmission " + (transmission + 1), transmission, transmission);
            for (int subblock = 0; subblock < counts.length; subblock++) {
                ObjectNode row = rows.addObject()
                        .put("transmission", transmission + 1)
                        .put("subblock", CtcEncoder.SUBBLOCKS.get(subblock));
                for (int position = 0; position < counts[subblock].length; position++) {
                    int rank = scheme.labelling() == Labelling.WIMAX ? position % perAxis : position / 2;
                    String strength = STRENGTHS.get(rank > 0 && rank == perAxis - 1 ? 2 : rank);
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
