package io.harqgen.bench.studies;

import io.harqgen.cli.files.Design;
import io.harqgen.hdlgen.Catalogue;
import io.harqgen.hdlgen.core.Stimulus;
import io.harqgen.hdlgen.core.Variant;
import io.harqgen.hdlgen.sheet.Table;
import io.harqgen.model.frame.Frame;
import io.harqgen.model.nr.NrTransmission;
import io.harqgen.sim.RtlEngine;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;

/** The clocks of each carrier's peak slot in its presets' Verilog: a table of docs/nr.md, for {@code scripts/study}. */
public final class CarrierStudy {
    private static final double EB_N0_DB = 6;

    private static final int ITERATIONS = 10;

    /** The parameters that set the rate. */
    private static final List<String> SHOWN = List.of("lanes", "engines", "beat-symbols");

    private final Carrier carrier;
    private final NrTransmission slot;
    private final Variant transmitter;
    private final Variant receiver;
    private final int[] payload;
    private final int[] sent;
    private final int[] llrs;

    CarrierStudy(Carrier carrier, Design presets) {
        this.carrier = carrier;
        slot = carrier.peakSlot();
        transmitter = carrier.variant(presets, "tx");
        receiver = carrier.variant(presets, "rx");
        RandomGenerator random = Stimulus.generator(1, 0);
        payload = random.ints(slot.blocks().a(), 0, 2).toArray();
        sent = slot.apply(payload);
        double noise = BpskTrial.noise(EB_N0_DB, (double) payload.length / sent.length);
        llrs = BpskTrial.trueLlrs(sent, noise, random);
    }

    /** Rewrites the page of the checkout in the working directory. */
    public static void main(String[] arguments) {
        Design presets = Design.read(Path.of(Carrier.PRESETS), Catalogue::find);
        var table = new Table("bandwidth", "layers", "A", "preset", "variant", "decoding", "clocks", "needs");
        Carrier.ALL.forEach(carrier -> new CarrierStudy(carrier, presets).addRows(table));
        RateTables.write(Path.of("docs/nr.md"), "carriers", table);
    }

    /** The peak slot, as the transmitter takes it. */
    Frame block() {
        return Carrier.frame(transmitter, slot, Map.of(), payload);
    }

    /** The peak slot after the noise, as the receiver takes it. */
    Frame reception(boolean stopsEarly) {
        return Carrier.frame(
                receiver,
                slot,
                Map.of("a", payload.length, "iterations", ITERATIONS, "early", stopsEarly ? 1 : 0),
                llrs);
    }

    private void addRows(Table table) {
        Map<String, int[]> delivered = Map.of("out", payload, "ok", new int[] {1});
        addRow(table, "tx", transmitter, "-", clocks(transmitter, block(), Map.of("out", sent)));
        addRow(table, "rx", receiver, ITERATIONS + " full iterations", clocks(receiver, reception(false), delivered));
        addRow(table, "rx", receiver, "early stop", clocks(receiver, reception(true), delivered));
    }

    private void addRow(Table table, String end, Variant variant, String decoding, long clocks) {
        table.add(
                carrier.megahertz() + " MHz",
                Integer.toString(carrier.layers()),
                String.format(Locale.ROOT, "%,d", payload.length),
                "`" + carrier.preset(end) + "`",
                variant.parameters().stream()
                        .filter(parameter -> SHOWN.contains(parameter.name()))
                        .map(parameter -> parameter.name() + "=" + parameter.value())
                        .collect(Collectors.joining(" ", "`", "`")),
                decoding,
                String.format(Locale.ROOT, "%,d", clocks),
                (clocks + Carrier.SLOT_MICROSECONDS - 1) / Carrier.SLOT_MICROSECONDS + " MHz");
    }

    /** From the first input to the last output. They count only if the fields are the {@code expected} ones. */
    private static long clocks(Variant variant, Frame frame, Map<String, int[]> expected) {
        try (var engine = new RtlEngine(variant)) {
            Frame result = engine.apply(frame);
            expected.forEach((field, items) -> {
                if (!Arrays.equals(result.get(field), items)) {
                    throw new IllegalStateException(variant + " gave a wrong " + field + " for its peak slot");
                }
            });
            return engine.cycles();
        }
    }
}
