package io.harqgen.hdlgen.cores.lte.control;

import io.harqgen.hdlgen.core.Declarations;
import io.harqgen.hdlgen.core.Stimulus;
import io.harqgen.hdlgen.core.TypicalFrame;
import io.harqgen.hdlgen.cores.bits.GoldSettings;
import io.harqgen.hdlgen.cores.control.ControlEnd;
import io.harqgen.hdlgen.cores.qam.Llrs;
import io.harqgen.hdlgen.cores.qam.Modulations;
import io.harqgen.model.InputException;
import io.harqgen.model.control.ShortCode;
import io.harqgen.model.frame.Domain;
import io.harqgen.model.frame.Field;
import io.harqgen.model.frame.Frame;
import io.harqgen.model.frame.Setting;
import io.harqgen.model.lte.LteMcsTable;
import io.harqgen.model.lte.control.LteField;
import io.harqgen.model.lte.control.LteUplink;
import io.harqgen.model.qam.Modulation;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntBinaryOperator;
import java.util.stream.Collectors;

/** The settings that {@code lte-ulsch-mux} and {@code lte-ulsch-demux} share, and their model. */
final class LteUplinkSettings {
    final ControlEnd end;
    final Modulations mods;
    final Setting<Integer> columns;
    final GoldSettings gold;
    /** The bits of the data in a sender, and all LLRs in a receiver. */
    final Setting<Integer> length;

    final int mostRows;
    private final Map<LteField, Setting<Integer>> symbols = new EnumMap<>(LteField.class);
    private final Map<LteField, Setting<Integer>> bits = new EnumMap<>(LteField.class);

    LteUplinkSettings(Declarations core, ControlEnd end) {
        this.end = end;
        mostRows = LteUplink.ROWS_A_BLOCK
                * core.parameter(
                        "max-rb",
                        "The most resource blocks",
                        Domain.range(1, LteMcsTable.MOST_RESOURCE_BLOCKS),
                        LteMcsTable.MOST_RESOURCE_BLOCKS);
        mods = end.modulations(core, Modulation.USUAL);
        columns = core.setting(Setting.of(
                        "symbols",
                        "The OFDM symbols without a reference signal, which are the interleaver's columns",
                        Domain.range(LteUplink.FEWEST_COLUMNS, LteUplink.MOST_COLUMNS))
                .orElse(LteUplink.MOST_COLUMNS));
        for (LteField field : LteField.values()) {
            int most = field == LteField.CQI ? mostCells() - 1 : LteField.COLUMNS_EACH * mostRows;
            symbols.put(
                    field,
                    core.setting(Setting.of(
                                    field + "-symbols",
                                    "Q', the modulation symbols of `" + field + "`",
                                    Domain.range(0, most))
                            .orElse(0)));
        }
        gold = GoldSettings.declareForUplink(core);
        boolean sends = end == ControlEnd.SENDER;
        for (LteField field : LteField.values()) {
            Setting<Integer> size =
                    Setting.of(field + "-bits", "The bits of `" + field + "`", Domain.range(0, field.mostBits()));
            bits.put(field, core.setting(sends ? size.fromData(frame -> bitsOf(frame, field).length) : size.orElse(0)));
        }
        length = core.setting(Setting.of(
                        "length",
                        sends ? "G, the bits of `in`" : "The LLRs",
                        Domain.range(1, mostCells() * Modulation.QAM64.bits()))
                .fromData(frame -> frame.get(sends ? ControlEnd.IN.name() : Llrs.NAME).length));
    }

    static Field field(LteField field) {
        return Field.bits(field.toString());
    }

    /** A field's bits in a frame that may lack it. */
    static int[] bitsOf(Frame frame, LteField field) {
        return frame.has(field(field)) ? frame.get(field(field)) : new int[0];
    }

    Setting<Integer> symbols(LteField field) {
        return Objects.requireNonNull(symbols.get(field));
    }

    Setting<Integer> bits(LteField field) {
        return Objects.requireNonNull(bits.get(field));
    }

    int mostCells() {
        return mostRows * LteUplink.MOST_COLUMNS;
    }

    /** The most bits of a field. */
    int mostBits(LteField field) {
        return bits(field).pin().orElse(field.mostBits());
    }

    /** Whether a CQI can be long enough for the convolutional code. */
    boolean hasLongCqi() {
        return LteField.crcBits(mostBits(LteField.CQI)) > 0;
    }

    LteUplink layout(Frame frame) {
        Modulation mod = frame.get(mods.setting());
        Map<LteField, LteUplink.Amount> amounts = Arrays.stream(LteField.values())
                .collect(Collectors.toMap(
                        field -> field,
                        field -> new LteUplink.Amount(frame.get(bits(field)), frame.get(symbols(field)))));
        int beside = end == ControlEnd.SENDER ? 0 : frame.get(symbols(LteField.CQI)) + frame.get(symbols(LteField.RI));
        var layout = new LteUplink(mod, frame.get(columns), mod.symbols(frame.get(length)) - beside, amounts);
        int rows = layout.cells() / frame.get(columns);
        if (rows > mostRows) {
            throw new InputException(
                    "the frame has %d rows, but this variant holds %d; raise max-rb, which allows 12 rows each"
                            .formatted(rows, mostRows));
        }
        return layout;
    }

    /** Chooses every setting, with fields that often fill their room. */
    LteUplink draw(Stimulus stimulus) {
        // Only one choice of them all gives the largest length.
        boolean largest = stimulus.deal("largest", 64) == 0;
        int symbolBits =
                (largest ? stimulus.set(mods.setting(), Modulation.QAM64) : stimulus.choose(mods.setting())).bits();
        int count = largest ? stimulus.set(columns, LteUplink.MOST_COLUMNS) : stimulus.choose(columns);
        int usualRows = stimulus.deal("large", 8) == 0
                ? stimulus.size(1, mostRows, 1)
                : stimulus.between(1, Math.min(24, mostRows));
        int rows = largest ? mostRows : usualRows;
        gold.draw(stimulus);
        int data = rows * count;
        for (LteField field : List.of(LteField.ACK, LteField.RI, LteField.CQI)) {
            int wanted = stimulus.random().nextInt(3) == 0
                    ? stimulus.random().nextInt(field == LteField.CQI ? ShortCode.MOST_BITS + 2 : 3)
                    : stimulus.deal(field + " bits", field.mostBits() + 1);
            int room = field == LteField.CQI ? data - 1 : LteField.COLUMNS_EACH * rows;
            int taken = stimulus.set(
                    symbols(field),
                    stimulus.set(bits(field), largest ? 0 : wanted) == 0
                            ? 0
                            : stimulus.random().nextBoolean()
                                    ? stimulus.between(1, room)
                                    : stimulus.size(1, room, LteField.COLUMNS_EACH));
            data -= field == LteField.ACK ? 0 : taken;
        }
        stimulus.set(length, symbolBits * (end == ControlEnd.SENDER ? data : rows * count));
        return layout(stimulus.frame());
    }

    /** The largest frame of 64QAM with every field; the caller adds their sizes or bits. */
    TypicalFrame typical(Field data) {
        int each = mostRows / LteUplink.ROWS_A_BLOCK;
        int cells = mostRows * columns.pin().orElse(LteUplink.MOST_COLUMNS) - (end == ControlEnd.SENDER ? 3 * each : 0);
        return TypicalFrame.named("%d RB of 64QAM, with CQI, RI and ACK".formatted(each))
                .with("mod", Modulation.QAM64)
                .with("cqi-symbols", 2 * each)
                .with("ri-symbols", each)
                .with("ack-symbols", each)
                .withRandom(
                        cells * mods.setting().pin().orElse(Modulation.QAM64).bits(), data);
    }

    /** The sum of some clocks for each field that a frame has, from its bits and its coded bits. */
    int fieldClocks(Frame frame, IntBinaryOperator clocks) {
        return Arrays.stream(LteField.values())
                .filter(field -> frame.get(bits(field)) > 0)
                .mapToInt(field -> clocks.applyAsInt(
                        frame.get(bits(field)),
                        frame.get(symbols(field)) * frame.get(mods.setting()).bits()))
                .sum();
    }
}
