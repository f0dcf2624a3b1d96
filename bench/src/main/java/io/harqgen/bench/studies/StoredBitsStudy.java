package io.harqgen.bench.studies;

import io.harqgen.hdlgen.Catalogue;
import io.harqgen.hdlgen.core.Model;
import io.harqgen.hdlgen.core.Stimulus;
import io.harqgen.hdlgen.core.Variant;
import io.harqgen.hdlgen.cores.harq.TransportCore;
import io.harqgen.hdlgen.sheet.Table;
import io.harqgen.model.frame.Frame;
import io.harqgen.model.frame.FrameFormat;
import io.harqgen.model.nr.Mcs;
import io.harqgen.model.nr.MinSumLevels;
import io.harqgen.model.qam.Constellation;
import io.harqgen.model.qam.Labelling;
import io.harqgen.model.qam.Modulation;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * What {@code stored-bits=4} costs: a table of docs/cell.md. Each block's noise is scaled until it just passes, with either
 * width, so that the difference needs few blocks.
 */
public final class StoredBitsStudy {
    private static final int BITS = 1000;
    private static final int BLOCKS = 100;
    private static final List<Integer> VERSIONS = List.of(0, 2, 3, 1);

    private final Variant exact;
    private final Variant coarse;
    private final Constellation constellation;
    private final int length;

    /** The LLRs are this many times the true log-likelihood ratio. */
    private final double gain;

    private StoredBitsStudy(String core, Modulation mod, double rate) {
        exact = Catalogue.find(core).configure(Map.of("soft", "memory", "max-a", Integer.toString(BITS)));
        coarse = exact.with(Map.of("stored-bits", "4"));
        constellation = new Constellation(Labelling.THREE_GPP, mod);
        length = mod.bits() * (int) (BITS / rate / mod.bits());
        gain = Math.scalb(4.0, exact.format().inputs().get(0).width() - MinSumLevels.USUAL_LLR_BITS);
    }

    /** Rewrites the page of the checkout in the working directory. */
    public static void main(String[] arguments) {
        var table = new Table("core", "modulation", "code rate", "2 transmissions", "3", "4");
        for (String core : List.of("nr-sch-rx", "lte-sch-rx")) {
            addRow(table, core, Modulation.QPSK, 0.33);
            addRow(table, core, Modulation.QAM16, 0.6);
            addRow(table, core, Modulation.QAM256, 0.9);
        }
        RateTables.write(Path.of("docs/cell.md"), "stored-bits", table);
    }

    private static void addRow(Table table, String core, Modulation mod, double rate) {
        var study = new StoredBitsStudy(core, mod, rate);
        var cells = new ArrayList<>(
                List.of("`" + core + "`", mod.toString().toUpperCase(Locale.ROOT), Double.toString(rate)));
        IntStream.rangeClosed(2, VERSIONS.size())
                .forEach(count -> cells.add(RateTables.decibels(OptionalDouble.of(study.loss(count)))));
        table.add(cells.toArray(String[]::new));
    }

    private double loss(int transmissions) {
        return IntStream.range(0, BLOCKS)
                .parallel()
                .mapToDouble(block -> threshold(coarse, block, transmissions) - threshold(exact, block, transmissions))
                .average()
                .orElseThrow();
    }

    private double threshold(Variant receiver, int block, int transmissions) {
        Model model = receiver.newModel();
        return NoisyLink.threshold(
                level -> passes(receiver, model, Stimulus.generator(1, block), transmissions, level));
    }

    private boolean passes(Variant receiver, Model model, RandomGenerator random, int transmissions, double esN0Db) {
        var core = (TransportCore) receiver.core();
        FrameFormat format = receiver.format();
        int[] payload = random.ints(BITS, 0, 2).toArray();
        Frame settings = format.withText(
                        core.grant(BITS), "mod", constellation.modulation().toString())
                .withCode(format.setting("length"), length);
        if (format.keys().contains("bg")) {
            settings = format.withText(
                    settings, "bg", Mcs.graph(BITS, BITS, length).toString());
        }
        boolean ok = false;
        for (int count = 0; count < transmissions; count++) {
            // Only the last one's decoding matters, and the others only take time.
            Frame frame = format.complete(settings.withCode(format.setting("rv"), VERSIONS.get(count))
                    .withCode(format.setting("new"), count == 0 ? 1 : 0)
                    .withCode(format.setting("iterations"), count + 1 < transmissions ? 1 : 10)
                    .with("llr", new int[length]));
            ok = model.apply(frame.with("llr", received(core.transmit(frame, payload), esN0Db, random)))
                            .get("ok")[0]
                    == 1;
        }
        return ok;
    }

    private int[] received(int[] bits, double esN0Db, RandomGenerator random) {
        return NoisyLink.received(
                constellation,
                bits,
                esN0Db,
                gain,
                exact.format().inputs().get(0).width(),
                random);
    }
}
