package io.harqgen.hdlgen.cores.nr.control;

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
import io.harqgen.hdlgen.cores.qam.Llrs;
import io.harqgen.hdlgen.cores.qam.Luck;
import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Fork;
import io.harqgen.hdlgen.stream.Serial;
import io.harqgen.hdlgen.stream.Slots;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import io.harqgen.model.frame.Field;
import io.harqgen.model.frame.Frame;
import io.harqgen.model.nr.control.UplinkContent;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;

/** The definition of {@code nr-ulsch-demux}. */
public final class NrUlschDemuxCore implements Core {
    /** The beat after a frame's last slot, which carries no symbol. */
    private static final StreamField<Value> CLOSES = StreamField.flag("closes");

    private final UplinkSettings settings;
    private final Field llr;
    private final Port input;
    private final Map<UplinkContent, Port> outputs = new EnumMap<>(UplinkContent.class);

    public NrUlschDemuxCore(Declarations core) {
        settings = new UplinkSettings(core, ControlEnd.RECEIVER);
        llr = Llrs.declare(core);
        input = core.input(settings.mods.symbolPort(llr));
        for (UplinkContent content : UplinkContent.values()) {
            Port port = settings.mods.symbolPort(field(content)).orEmpty();
            outputs.put(content, core.output(content == UplinkContent.DATA ? port : port.named(content.toString())));
            core.optional(field(content));
        }
    }

    private Field field(UplinkContent content) {
        return Field.signedWords(content == UplinkContent.DATA ? "out" : content.toString(), llr.width());
    }

    @Override
    public Model model() {
        return settings.warned(frame -> {
            Map<UplinkContent, int[]> parts =
                    settings.layout(frame).demultiplex(frame.get(llr), settings.gold.seed(frame));
            return Frame.of(
                    parts.keySet().stream().map(this::field).toList(),
                    parts.values().stream()
                            .map(part -> Luck.limited(part, llr.width()))
                            .toArray(int[][]::new));
        });
    }

    @Override
    public void build(CoreIo io) {
        Stream slots = UplinkSlots.of(io.settings(), settings);
        Stream filled = Slots.fill("filled", slots, io.input(input), Value.TRUE, slots.last(), slots.last());
        Stream symbols = Placeholders.received(filled, settings.mods);
        var copies = new Fork(Serial.repeatUpTo(CLOSES, symbols, symbols.last()));
        outputs.forEach((content, port) ->
                io.output(port, io.circuit().scope(content.toString(), () -> part(copies.branch("copy"), content))));
    }

    /** Each symbol waits for the next of its content, so that the last can leave with the frame's verdict. */
    private Stream part(Stream beats, UplinkContent content) {
        Circuit m = beats.circuit();
        Value closes = beats.get(CLOSES);
        Value isOwn = closes.not().and(beats.get(UplinkSlots.belongsTo(content)));
        Value overwritten =
                content == UplinkContent.ACK ? Value.FALSE : beats.get(UplinkSlots.belongsTo(UplinkContent.ACK));
        Signal waits = m.reg("waits", 1).init(0);
        Signal symbol = m.reg("symbol", beats.data().width()).init(0);
        m.when(beats.fire().and(isOwn.or(closes)), () -> {
            waits.set(isOwn);
            symbol.set(beats.data().onlyIf(closes.or(overwritten).not()));
        });
        return beats.filter(closes.or(isOwn.and(waits)))
                .with(Stream.DATA, symbol)
                .with(Stream.COUNT, settings.mods.bits(beats).onlyIf(waits));
    }

    @Override
    public void draw(Stimulus stimulus) {
        stimulus.fill(llr, settings.draw(stimulus).length());
    }

    @Override
    public Optional<TypicalFrame> typicalFrame() {
        int each = settings.typicalSymbolBits();
        return Optional.of(settings.typical()
                .with("ack-length", each / 2)
                .with("csi1-length", each / 2)
                .with("csi2-length", each)
                .withRandom(13 * each, llr));
    }

    @Override
    public Notes notes() {
        Notes.Clocks period = settings.period();
        Notes.Clocks startUp = settings.startUp();
        return new Notes(
                ControlPages.ULSCH_RX,
                "rb=1 symbols=2 dmrs=1 mod=pi2bpsk ack-bits=1 csi1-bits=4 reserved=3 ack-length=2 csi1-length=4 llr=1,2,3,4,5,6,7,8,9,10,11,12",
                period,
                new Notes.Clocks(
                        startUp.words() + "; then until the second symbol of data, or the frame's end",
                        frame -> startUp.bound().applyAsInt(frame)
                                + period.bound().applyAsInt(frame)));
    }

    @Override
    public Map<String, String> smallConfiguration() {
        return Map.of("max-rb", "1", "mod", "qpsk", "symbols", "2", "layers", "1", "llr-bits", "2");
    }
}
