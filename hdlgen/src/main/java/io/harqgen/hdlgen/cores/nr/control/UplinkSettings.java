package io.harqgen.hdlgen.cores.nr.control;

import static java.util.Objects.requireNonNull;

import io.harqgen.hdlgen.core.Declarations;
import io.harqgen.hdlgen.core.Model;
import io.harqgen.hdlgen.core.Notes;
import io.harqgen.hdlgen.core.Stimulus;
import io.harqgen.hdlgen.core.TypicalFrame;
import io.harqgen.hdlgen.cores.bits.GoldSettings;
import io.harqgen.hdlgen.cores.control.ControlEnd;
import io.harqgen.hdlgen.cores.qam.Modulations;
import io.harqgen.model.control.ShortCode;
import io.harqgen.model.frame.Domain;
import io.harqgen.model.frame.Field;
import io.harqgen.model.frame.Frame;
import io.harqgen.model.frame.Setting;
import io.harqgen.model.nr.Allocation;
import io.harqgen.model.nr.NrTransmission;
import io.harqgen.model.nr.control.NrUci;
import io.harqgen.model.nr.control.UplinkContent;
import io.harqgen.model.nr.control.UplinkGrid;
import io.harqgen.model.nr.control.UplinkLayout;
import io.harqgen.model.nr.control.UplinkShares;
import io.harqgen.model.qam.Modulation;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The settings that {@code nr-ulsch-mux} and {@code nr-ulsch-demux} share: the grid, and the control information's shares of it. */
final class UplinkSettings {
    /** The resource blocks of 100 MHz at a spacing of 30 kHz. */
    private static final int WIDEST_CARRIER = 273;

    final Setting<Integer> resourceBlocks;
    final Setting<Integer> symbols;
    final Setting<Integer> dmrs;
    final Setting<Integer> dmrsData;
    final Setting<Integer> layers;
    final Modulations mods;
    final Setting<Integer> reserved;
    final GoldSettings gold;
    final int mostBlocks;
    private final Map<UplinkContent, Setting<Integer>> bits = new EnumMap<>(UplinkContent.class);
    private final Map<UplinkContent, Setting<Integer>> lengths = new EnumMap<>(UplinkContent.class);

    /** Declares them. A sender finds the coded lengths in its data. */
    UplinkSettings(Declarations core, ControlEnd end) {
        int maxRb = core.parameter(
                "max-rb", "The most resource blocks", Domain.range(1, Allocation.MOST_RESOURCE_BLOCKS), WIDEST_CARRIER);
        resourceBlocks = core.setting(Setting.of("rb", "Resource blocks", Domain.range(1, maxRb)));
        symbols = core.setting(Setting.of("symbols", "OFDM symbols", Domain.range(1, Allocation.OFDM_SYMBOLS))
                .orElse(Allocation.OFDM_SYMBOLS));
        dmrs = core.setting(Setting.of(
                        "dmrs",
                        "Bit l is set if symbol l of the allocation has DM-RS",
                        Domain.range(0, (1 << Allocation.OFDM_SYMBOLS) - 1))
                .orElse(4));
        dmrsData = core.setting(Setting.of(
                        "dmrs-data",
                        "The REs of a resource block that such a symbol leaves for data",
                        Domain.choice(UplinkGrid.DMRS_DATA, String::valueOf))
                .orElse(0));
        layers = core.setting(Setting.of("layers", "Layers", Domain.range(1, NrTransmission.MOST_LAYERS))
                .orElse(1));
        mods = end.modulations(core, NrUci.MODULATIONS);
        mostBlocks = resourceBlocks.pin().orElse(maxRb);
        Domain<Integer> anyLength = Domain.range(
                0,
                maxRb
                        * Allocation.SUBCARRIERS
                        * Allocation.OFDM_SYMBOLS
                        * NrTransmission.MOST_LAYERS
                        * Modulation.QAM256.bits());
        for (UplinkContent content : UplinkContent.CONTROL) {
            bits.put(
                    content,
                    core.setting(Setting.of(
                                    content + "-bits",
                                    "The bits of `" + content + "` before coding",
                                    Domain.range(0, NrUci.MOST_BITS))
                            .orElse(0)));
        }
        reserved = core.setting(
                Setting.of("reserved", "The coded bits that are reserved for a HARQ-ACK of up to 2 bits", anyLength)
                        .orElse(0));
        gold = GoldSettings.declareForUplink(core);
        for (UplinkContent content : UplinkContent.CONTROL) {
            Setting<Integer> length = Setting.of(content + "-length", "The coded bits of `" + content + "`", anyLength);
            Field field = Field.bits(content.toString());
            lengths.put(
                    content,
                    core.setting(
                            end == ControlEnd.SENDER
                                    ? length.fromData(frame -> frame.has(field) ? frame.get(field).length : 0)
                                    : length.orElse(0)));
        }
        core.checksLength();
    }

    Setting<Integer> bits(UplinkContent content) {
        return requireNonNull(bits.get(content));
    }

    Setting<Integer> length(UplinkContent content) {
        return requireNonNull(lengths.get(content));
    }

    UplinkGrid grid(Frame frame) {
        return new UplinkGrid(
                frame.get(resourceBlocks),
                frame.get(symbols),
                frame.get(dmrs),
                frame.get(dmrsData),
                frame.get(layers),
                frame.get(mods.setting()));
    }

    UplinkLayout layout(Frame frame) {
        return new UplinkLayout(
                grid(frame), new UplinkShares(values(bits, frame), values(lengths, frame), frame.get(reserved)));
    }

    /** A model with a warning for coded bits whose message has no size, since their placeholders may then be missed. */
    Model warned(Model model) {
        var unsized = new TreeSet<UplinkContent>();
        return new Model() {
            @Override
            public Frame apply(Frame frame) {
                Frame result = model.apply(frame);
                UplinkContent.CONTROL.stream()
                        .filter(content -> frame.get(length(content)) > 0 && frame.get(bits(content)) == 0)
                        .forEach(unsized::add);
                return result;
            }

            @Override
            public List<String> warnings() {
                return unsized.stream()
                        .map(content ->
                                "%s has coded bits, but %1$s-bits is 0; give the message's size, which decides its places and placeholders"
                                        .formatted(content))
                        .toList();
            }
        };
    }

    private static Map<UplinkContent, Integer> values(Map<UplinkContent, Setting<Integer>> settings, Frame frame) {
        return settings.entrySet().stream()
                .collect(Collectors.toMap(Map.Entry::getKey, entry -> frame.get(entry.getValue())));
    }

    /** Chooses every setting, so that the shares fit and often fill their room. */
    UplinkLayout draw(Stimulus stimulus) {
        stimulus.set(
                resourceBlocks,
                switch (stimulus.deal("width", 8)) {
                    case 0 -> stimulus.size(1, mostBlocks, 1);
                    case 1 -> stimulus.between(1, Math.min(48, mostBlocks));
                    default -> stimulus.between(1, Math.min(4, mostBlocks));
                });
        int count = stimulus.choose(symbols);
        RandomGenerator random = stimulus.random();
        int marked = IntStream.range(0, Allocation.OFDM_SYMBOLS)
                .map(symbol -> random.nextInt(4) == 0 ? 1 << symbol : 0)
                .sum();
        stimulus.set(dmrs, marked | (random.nextInt(4) == 0 ? 0 : 1 << random.nextInt(count)));
        List.of(dmrsData, layers, mods.setting()).forEach(stimulus::choose);
        gold.draw(stimulus);
        UplinkGrid grid = grid(stimulus.frame());
        UplinkContent.CONTROL.forEach(content -> stimulus.set(
                bits(content), random.nextInt(3) == 0 ? stimulus.size(0, NrUci.MOST_BITS, 1) : random.nextInt(4)));
        boolean overwrites = stimulus.frame().get(bits(UplinkContent.ACK)) <= ShortCode.MOST_WITH_PLACEHOLDERS;
        int kept = drawShare(stimulus, reserved, overwrites ? grid.ackRoom() : 0);
        int ack = drawShare(stimulus, length(UplinkContent.ACK), overwrites ? kept : grid.ackRoom());
        int room = grid.csiRoom() - (overwrites ? 0 : ack);
        int csi1 = drawShare(stimulus, length(UplinkContent.CSI1), room - kept);
        drawShare(stimulus, length(UplinkContent.CSI2), room - csi1);
        return layout(stimulus.frame());
    }

    /** Gives a length up to some REs, and returns its own. */
    private int drawShare(Stimulus stimulus, Setting<Integer> length, int room) {
        int width = grid(stimulus.frame()).width();
        return stimulus.set(
                        length,
                        width
                                * (stimulus.random().nextBoolean()
                                        ? stimulus.size(0, room, 1)
                                        : stimulus.between(0, room)))
                / width;
    }

    /** A full slot with every kind of control information, whose lengths the caller adds. */
    TypicalFrame typical() {
        return TypicalFrame.named("%d RB of 14 symbols, 64QAM, with ACK and CSI".formatted(typicalBlocks()))
                .with("rb", typicalBlocks())
                .with("mod", Modulation.QAM64)
                .with("ack-bits", 4)
                .with("csi1-bits", 20)
                .with("csi2-bits", 25);
    }

    /** The bits in each OFDM symbol of the {@link #typical} frame. */
    int typicalSymbolBits() {
        return typicalBlocks()
                * Allocation.SUBCARRIERS
                * layers.pin().orElse(1)
                * mods.setting().pin().orElse(Modulation.QAM64).bits();
    }

    private int typicalBlocks() {
        return resourceBlocks.pin().orElse(Math.min(52, mostBlocks));
    }

    /** The period of either core. */
    Notes.Clocks period() {
        return new Notes.Clocks(
                "a clock for each modulation symbol, plus 2; but at least %d for each OFDM symbol, and %d a frame"
                        .formatted(SymbolPlanner.CLOCKS, SharePlanner.CLOCKS),
                frame -> {
                    UplinkGrid grid = grid(frame);
                    return Math.max(
                            SharePlanner.CLOCKS,
                            2
                                    + IntStream.range(0, grid.symbols())
                                            .map(symbol -> Math.max(
                                                    SymbolPlanner.CLOCKS, grid.elements(symbol) * grid.layers()))
                                            .sum());
                });
    }

    /** The clocks from the settings to the first symbol that leaves. */
    Notes.Clocks startUp() {
        int fixed = SharePlanner.CLOCKS + SymbolPlanner.CLOCKS + 12;
        return new Notes.Clocks(
                "%d clocks, and %d for each empty OFDM symbol at the start".formatted(fixed, SymbolPlanner.CLOCKS),
                frame -> fixed
                        + SymbolPlanner.CLOCKS
                                * (int) IntStream.range(0, frame.get(symbols))
                                        .map(grid(frame)::elements)
                                        .takeWhile(elements -> elements == 0)
                                        .count());
    }
}
