package io.harqgen.bench.studies;

import io.harqgen.cli.files.Design;
import io.harqgen.hdlgen.Catalogue;
import io.harqgen.hdlgen.beats.BeatCodec;
import io.harqgen.hdlgen.core.Model;
import io.harqgen.hdlgen.core.Stimulus;
import io.harqgen.hdlgen.core.Variant;
import io.harqgen.hdlgen.sheet.Table;
import io.harqgen.hdlgen.tool.Progress;
import io.harqgen.model.frame.Frame;
import io.harqgen.model.nr.NrTransmission;
import io.harqgen.sim.verilator.Bench;
import io.harqgen.sim.verilator.Pace;
import io.harqgen.sim.verilator.Packet;
import io.harqgen.sim.verilator.VerilatedCore;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** The clocks and the memory traffic of a 100 MHz carrier's peak slot with {@code soft=memory}: a table of docs/cell.md. */
public final class MemorySlotStudy {
    static final String PRESET = "rx_100mhz_cell";
    private static final double GOOD_DB = 6;

    /** No code block passes here at first, and all do with a second transmission. */
    private static final double POOR_DB = 3;

    private static final int FAILING_SPACING = 10;
    private static final int FIRST_FAILING = 4;

    private final Variant receiver;
    private final NrTransmission slot = new Carrier(100, 273, 1).peakSlot();
    private final RandomGenerator random = Stimulus.generator(1, 0);
    private final int[] payload = random.ints(slot.blocks().a(), 0, 2).toArray();

    MemorySlotStudy(Variant receiver) {
        this.receiver = receiver;
    }

    /** What a slot cost. */
    record Cost(long clocks, long bytesRead, long bytesWritten, int passedBlocks) {}

    /** Rewrites the page of the checkout in the working directory. */
    public static void main(String[] arguments) {
        Variant preset = Design.read(Path.of(Carrier.PRESETS), Catalogue::find)
                .entry(Carrier.PRESETS, Optional.of(PRESET))
                .variant();
        var table = new Table("slot", "`stored-bits`", "blocks passed", "clocks", "bytes read", "bytes written");
        for (String bits : List.of("8", "4")) {
            new MemorySlotStudy(preset.with(Map.of("stored-bits", bits)))
                    .costs()
                    .forEach((name, cost) -> table.add(
                            name,
                            bits,
                            Integer.toString(cost.passedBlocks),
                            String.format(Locale.ROOT, "%,d", cost.clocks),
                            String.format(Locale.ROOT, "%,d", cost.bytesRead),
                            String.format(Locale.ROOT, "%,d", cost.bytesWritten)));
        }
        RateTables.write(Path.of("docs/cell.md"), "slots", table);
    }

    /** Each slot goes into an idle core, and must give what the model does. */
    Map<String, Cost> costs() {
        var costs = new LinkedHashMap<String, Cost>();
        Model model = receiver.newModel();
        try (Bench bench = VerilatedCore.of(receiver, receiver.verilog(receiver.defaultTop()), Progress.NONE)
                .open(1)) {
            bench.reset(Pace.FULL, Pace.FULL);
            costs.put("All pass at once", cost(bench, model, frame(true, 0, false)));
            for (int rv : List.of(0, 2)) {
                costs.putIfAbsent("A tenth fail, and are stored", cost(bench, model, frame(true, 0, true)));
                costs.put("Those are recalled, with `rv=" + rv + "`", cost(bench, model, frame(false, rv, true)));
            }
        }
        return costs;
    }

    private Cost cost(Bench bench, Model model, Frame frame) {
        var codec = new BeatCodec(receiver);
        long read = bench.memory().bytesRead();
        long written = bench.memory().bytesWritten();
        bench.restartInputClock();
        bench.send(codec.inputs(frame, random));
        bench.runUntilFinished();
        Frame result = codec.decode(
                bench.receive().orElseThrow().stream().map(Packet::beats).toList());
        receiver.format().firstDifference(model.apply(frame), result).ifPresent(difference -> {
            throw new IllegalStateException(difference);
        });
        return new Cost(
                bench.lastBeatClock() - bench.firstInputClock() + 1,
                bench.memory().bytesRead() - read,
                bench.memory().bytesWritten() - written,
                Arrays.stream(result.get("blocks")).sum());
    }

    private Frame frame(boolean fresh, int rv, boolean someFail) {
        var sent = new NrTransmission(slot.blocks(), slot.mod(), slot.layers(), slot.length(), rv, 0);
        int[] bits = sent.apply(payload);
        IntStream.Builder llrs = IntStream.builder();
        for (int block = 0, start = 0; block < sent.blocks().count(); block++) {
            int end = start + sent.rateMatching(block).length();
            boolean poor = someFail && block % FAILING_SPACING == FIRST_FAILING;
            double noise = BpskTrial.noise(poor ? POOR_DB : GOOD_DB, (double) payload.length / bits.length);
            Arrays.stream(BpskTrial.trueLlrs(Arrays.copyOfRange(bits, start, end), noise, random))
                    .forEach(llrs);
            start = end;
        }
        return Carrier.frame(
                receiver,
                sent,
                Map.of("a", payload.length, "new", fresh ? 1 : 0),
                llrs.build().toArray());
    }
}
