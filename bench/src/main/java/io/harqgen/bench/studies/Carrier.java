package io.harqgen.bench.studies;

import io.harqgen.cli.files.Design;
import io.harqgen.hdlgen.core.Variant;
import io.harqgen.model.frame.Frame;
import io.harqgen.model.frame.FrameFormat;
import io.harqgen.model.nr.Allocation;
import io.harqgen.model.nr.Mcs;
import io.harqgen.model.nr.McsTable;
import io.harqgen.model.nr.NrTransmission;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A carrier of 5G NR at a subcarrier spacing of 30 kHz, for which {@link #PRESETS} has a transmitter and a receiver. */
record Carrier(int megahertz, int resourceBlocks, int layers) {
    static final String PRESETS = "examples/nr-carriers.yaml";

    static final List<Carrier> ALL =
            List.of(new Carrier(20, 51, 1), new Carrier(20, 51, 4), new Carrier(100, 273, 1), new Carrier(100, 273, 4));

    static final int SLOT_MICROSECONDS = 500;

    /** All of a resource block but one OFDM symbol of pilots. */
    private static final int DATA_SYMBOLS = Allocation.SUBCARRIERS * (Allocation.OFDM_SYMBOLS - 1);

    /** The whole carrier at the highest MCS of the table that has 256QAM. */
    NrTransmission peakSlot() {
        List<Mcs> schemes = new McsTable(2).schemes();
        Mcs mcs = schemes.get(schemes.size() - 1);
        var allocation = new Allocation(resourceBlocks, DATA_SYMBOLS, layers);
        return new NrTransmission(mcs.blocks(allocation), mcs.mod(), layers, allocation.length(mcs.mod()), 0, 0);
    }

    /** The name of a preset, for the {@code end} tx or rx. */
    String preset(String end) {
        return "%s_%dmhz_%dlayer%s".formatted(end, megahertz, layers, layers == 1 ? "" : "s");
    }

    Variant variant(Design presets, String end) {
        return presets.entry(PRESETS, Optional.of(preset(end))).variant();
    }

    /** A frame of a transmission for either end, with some more settings and the data of its first input. */
    static Frame frame(Variant variant, NrTransmission sent, Map<String, Integer> more, int[] data) {
        FrameFormat format = variant.format();
        Map<String, Object> shared = Map.of(
                "bg",
                sent.blocks().graph(),
                "mod",
                sent.mod(),
                "layers",
                sent.layers(),
                "length",
                sent.length(),
                "rv",
                sent.rv());
        Frame frame = Frame.of(format.inputs().get(0), data);
        for (Map<String, ?> settings : List.of(shared, more)) {
            for (Map.Entry<String, ?> setting : settings.entrySet()) {
                frame = format.withText(frame, setting.getKey(), String.valueOf(setting.getValue()));
            }
        }
        return format.complete(frame);
    }
}
