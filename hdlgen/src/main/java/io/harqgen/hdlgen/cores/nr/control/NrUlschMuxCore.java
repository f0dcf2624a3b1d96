package io.harqgen.hdlgen.cores.nr.control;

import static java.util.Objects.requireNonNull;

import io.harqgen.hdlgen.core.Core;
import io.harqgen.hdlgen.core.CoreIo;
import io.harqgen.hdlgen.core.Declarations;
import io.harqgen.hdlgen.core.Model;
import io.harqgen.hdlgen.core.Notes;
import io.harqgen.hdlgen.core.Port;
import io.harqgen.hdlgen.core.Stimulus;
import io.harqgen.hdlgen.core.TypicalFrame;
import io.harqgen.hdlgen.cores.control.ControlEnd;
import io.harqgen.hdlgen.cores.control.Placeholders;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Slots;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.model.frame.Domain;
import io.harqgen.model.frame.Field;
import io.harqgen.model.frame.Frame;
import io.harqgen.model.frame.Setting;
import io.harqgen.model.nr.control.UplinkContent;
import io.harqgen.model.nr.control.UplinkLayout;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The definition of {@code nr-ulsch-mux}. */
public final class NrUlschMuxCore implements Core {
    /** HARQ-ACK comes last, since it may overwrite the others. */
    private static final List<UplinkContent> FILL_ORDER =
            List.of(UplinkContent.DATA, UplinkContent.CSI1, UplinkContent.CSI2, UplinkContent.ACK);

    private final UplinkSettings settings;
    private final Setting<Boolean> withData;
    private final Map<UplinkContent, Port> inputs = new EnumMap<>(UplinkContent.class);
    private final Port output;

    public NrUlschMuxCore(Declarations core) {
        settings = new UplinkSettings(core, ControlEnd.SENDER);
        withData = core.setting(Setting.of("with-data", "1 if the frame has `in`", Domain.flag())
                .fromData(frame -> items(frame, UplinkContent.DATA).length > 0));
        inputs.put(
                UplinkContent.DATA,
                core.input(settings.mods
                        .symbolPort(ControlEnd.IN)
                        .onlyWhen("`with-data=1`", frame -> frame.code(withData) != 0)));
        for (UplinkContent content : UplinkContent.CONTROL) {
            Port port = settings.mods.symbolPort(field(content)).named(content.toString());
            inputs.put(
                    content,
                    core.input(port.onlyWhen(
                            "`" + content + "-length` above 0", frame -> frame.code(settings.length(content)) != 0)));
        }
        output = core.output(settings.mods.symbolPort(ControlEnd.OUT));
    }

    private static Field field(UplinkContent content) {
        return content == UplinkContent.DATA ? ControlEnd.IN : Field.bits(content.toString());
    }

    private static int[] items(Frame frame, UplinkContent content) {
        return frame.has(field(content)) ? frame.get(field(content)) : new int[0];
    }

    @Override
    public Model model() {
        return settings.warned(frame -> Frame.of(
                ControlEnd.OUT,
                settings.layout(frame).multiplex(content -> items(frame, content), settings.gold.seed(frame))));
    }

    @Override
    public void build(CoreIo io) {
        Stream slots = UplinkSlots.of(io.settings(), settings).with(Stream.DATA, Value.constant(0, output.lanes()));
        for (UplinkContent content : FILL_ORDER) {
            Value present =
                    content == UplinkContent.DATA ? slots.get(withData) : slots.get(SharePlanner.present(content));
            Stream filled = Slots.fill(
                    content + "_filled",
                    slots,
                    io.input(requireNonNull(inputs.get(content))),
                    present.and(slots.get(UplinkSlots.belongsTo(content))),
                    present.and(slots.last()),
                    slots.last());
            slots = filled.with(Stream.DATA, filled.get(Slots.FILLED).choose(filled.data(), slots.data()))
                    .slice("with_" + content);
        }
        io.output(output, Placeholders.sent(slots, settings.mods));
    }

    @Override
    public void draw(Stimulus stimulus) {
        UplinkLayout layout = settings.draw(stimulus);
        boolean hasData =
                stimulus.set(withData, layout.length(UplinkContent.DATA) > 0 && stimulus.deal("without data", 5) > 0);
        FILL_ORDER.stream()
                .filter(content -> layout.length(content) > 0 && (hasData || content != UplinkContent.DATA))
                .forEach(content -> stimulus.fill(field(content), layout.length(content)));
    }

    @Override
    public Optional<TypicalFrame> typicalFrame() {
        int each = settings.typicalSymbolBits();
        return Optional.of(settings.typical()
                .withRandom(each / 2, field(UplinkContent.ACK), field(UplinkContent.CSI1))
                .withRandom(each, field(UplinkContent.CSI2))
                .withRandom(11 * each, ControlEnd.IN));
    }

    @Override
    public Notes notes() {
        return new Notes(
                ControlPages.ULSCH_TX,
                "rb=1 symbols=3 dmrs=2 ack-bits=1 csi1-bits=4 reserved=8 ack=1111 csi1=0x9C4312F in=0xC0FFE",
                settings.period(),
                settings.startUp());
    }

    @Override
    public Map<String, String> smallConfiguration() {
        return Map.of("max-rb", "1", "mod", "qpsk", "symbols", "2", "layers", "1");
    }
}
