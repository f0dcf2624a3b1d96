package io.harqgen.bench.studies;

import io.harqgen.fpga.Estimate;
import io.harqgen.fpga.Target;
import io.harqgen.fpga.Usage;
import io.harqgen.hdlgen.Catalogue;
import io.harqgen.hdlgen.RamKind;
import io.harqgen.hdlgen.core.Variant;
import io.harqgen.hdlgen.cores.ldpc.LdpcCodes;
import io.harqgen.hdlgen.cores.ldpc.decoder.LdpcSettings;
import io.harqgen.hdlgen.sheet.Table;
import io.harqgen.hdlgen.tool.Progress;
import io.harqgen.model.circular.BaseGraph;
import io.harqgen.model.frame.Frame;
import io.harqgen.model.nr.GraphEntry;
import io.harqgen.model.nr.LdpcCode;
import io.harqgen.sim.RtlEngine;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** How the LDPC decoder's size and rate grow with its lanes: two tables of docs/ldpc.md, for {@code scripts/study}. */
public final class LaneSweep {
    private static final Path PAGE = Path.of("docs/ldpc.md");
    private static final LdpcCode LARGEST = new LdpcCode(BaseGraph.ONE, 384);
    private static final int WIDEST = 128;

    /** A code rate, and the columns that it reaches. */
    private record Rate(BaseGraph graph, String name, int columns) {}

    private static final Rate LOW = new Rate(BaseGraph.ONE, "1/3", 66);
    private static final Rate HIGH = new Rate(BaseGraph.ONE, "8/9", 25);

    private LaneSweep() {}

    /** Rewrites the page of the checkout in the working directory. */
    public static void main(String[] arguments) {
        RateTables.write(PAGE, "waits", waits());
        RateTables.write(PAGE, "lanes", sizes());
    }

    private static Table sizes() {
        var table = new Table(
                "`lanes`",
                "LUTs",
                "FFs",
                "block RAMs",
                "clocks at 1/3",
                "bits a clock",
                "clocks at 8/9",
                "bits a clock");
        for (int lanes : List.of(8, 16, 32, 64, WIDEST)) {
            Variant variant = decoder(lanes);
            Usage usage = Estimate.of(variant.withRam(RamKind.ECP5), Target.ECP5, 0, Progress.NONE)
                    .usage();
            var cells = new ArrayList<String>();
            IntStream.of(lanes, usage.luts(), usage.ffs(), usage.brams())
                    .forEach(count -> cells.add(Integer.toString(count)));
            for (Rate rate : List.of(LOW, HIGH)) {
                long clocks = cycles(variant, rate, LARGEST.zc(), 10, 3) - cycles(variant, rate, LARGEST.zc(), 10, 2);
                cells.add(Long.toString(clocks));
                cells.add(String.format(Locale.ROOT, "%.3f", (double) LARGEST.informationBits() / clocks));
            }
            table.add(cells.toArray(String[]::new));
        }
        return table;
    }

    private static Table waits() {
        List<Rate> rates = List.of(HIGH, LOW, new Rate(BaseGraph.TWO, "1/5", 50));
        var table = new Table(Stream.concat(
                        Stream.of("Zc", "m"), rates.stream().map(rate -> "graph " + rate.graph + ", " + rate.name))
                .toArray(String[]::new));
        Variant variant = decoder(WIDEST);
        for (int zc : List.of(384, 352, 288, 208, 128)) {
            int words = LdpcCodes.wordsOf(zc, WIDEST);
            var cells = new ArrayList<>(List.of(Integer.toString(zc), Integer.toString(words)));
            for (Rate rate : rates) {
                long clocks = cycles(variant, rate, zc, 3, 1) - cycles(variant, rate, zc, 2, 1);
                int entries = GraphEntry.rowsOf(rate.graph).stream()
                        .limit(rate.columns + BaseGraph.PUNCTURED_COLUMNS - rate.graph.informationColumns())
                        .mapToInt(List::size)
                        .sum();
                cells.add("%d (%d%%)".formatted(clocks, Math.round(100.0 * words * entries / clocks)));
            }
            table.add(cells.toArray(String[]::new));
        }
        return table;
    }

    private static Variant decoder(int lanes) {
        return Catalogue.find("nr-ldpc-decoder")
                .configure(Map.of("rule", "adjusted", "lanes", Integer.toString(lanes)));
    }

    private static long cycles(Variant variant, Rate rate, int zc, int iterations, int frames) {
        Frame frame = variant.format()
                .parse("bg=%s zc=%d iterations=%d early=0 llr=%s"
                        .formatted(rate.graph, zc, iterations, LdpcSettings.zeros(rate.columns * zc)))
                .orElseThrow();
        try (var engine = new RtlEngine(variant)) {
            for (int sent = 0; sent < frames; sent++) {
                engine.send(frame, result -> {
                    if (result.isEmpty()) {
                        throw new IllegalStateException(variant + " refused a good block");
                    }
                });
            }
            engine.finish();
            return engine.cycles();
        }
    }
}
