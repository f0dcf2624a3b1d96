package io.harqgen.bench.studies;

import io.harqgen.fpga.Estimate;
import io.harqgen.fpga.Target;
import io.harqgen.fpga.Usage;
import io.harqgen.hdlgen.Catalogue;
import io.harqgen.hdlgen.core.Variant;
import io.harqgen.hdlgen.cores.ldpc.decoder.LdpcSettings;
import io.harqgen.hdlgen.sheet.Table;
import io.harqgen.hdlgen.tool.Progress;
import io.harqgen.model.circular.BaseGraph;
import io.harqgen.model.frame.Frame;
import io.harqgen.model.frame.FrameFormat;
import io.harqgen.model.nr.LdpcCode;
import io.harqgen.sim.RtlEngine;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;

/** How the LDPC decoder's size and rate grow with its lanes: a table of docs/ldpc.md, for {@code scripts/study}. */
public final class LaneSweep {
    private static final LdpcCode CODE = new LdpcCode(BaseGraph.ONE, 384);

    /** The columns that rates 1/3 and 8/9 reach. */
    private static final List<Integer> COLUMNS = List.of(66, 25);

    private LaneSweep() {}

    /** Rewrites the page of the checkout in the working directory. */
    public static void main(String[] arguments) {
        var table = new Table(
                "`lanes`",
                "LUTs",
                "FFs",
                "block RAMs",
                "clocks at 1/3",
                "bits a clock",
                "clocks at 8/9",
                "bits a clock");
        for (int lanes : List.of(4, 8, 16, 32, 64, 128)) {
            Variant variant = Catalogue.find("nr-ldpc-decoder").configure(Map.of("lanes", Integer.toString(lanes)));
            Usage usage = Estimate.of(variant, Target.ECP5, 0, Progress.NONE).usage();
            var cells = new ArrayList<String>();
            IntStream.of(lanes, usage.luts(), usage.ffs(), usage.brams())
                    .forEach(count -> cells.add(Integer.toString(count)));
            for (int columns : COLUMNS) {
                long clocks = cycles(variant, columns, 3) - cycles(variant, columns, 2);
                cells.add(Long.toString(clocks));
                cells.add(String.format(Locale.ROOT, "%.3f", (double) CODE.informationBits() / clocks));
            }
            table.add(cells.toArray(String[]::new));
        }
        RateTables.write(Path.of("docs/ldpc.md"), "lanes", table);
    }

    private static long cycles(Variant variant, int columns, int frames) {
        FrameFormat format = variant.format();
        Frame frame = format.parse("bg=1 zc=384 early=0 llr=" + LdpcSettings.zeros(columns * CODE.zc()))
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
