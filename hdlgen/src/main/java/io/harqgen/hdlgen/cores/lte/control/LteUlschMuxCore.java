package io.harqgen.hdlgen.cores.lte.control;

import io.harqgen.hdlgen.core.Core;
import io.harqgen.hdlgen.core.CoreIo;
import io.harqgen.hdlgen.core.Declarations;
import io.harqgen.hdlgen.core.Model;
import io.harqgen.hdlgen.core.Notes;
import io.harqgen.hdlgen.core.Port;
import io.harqgen.hdlgen.core.Stimulus;
import io.harqgen.hdlgen.core.TypicalFrame;
import io.harqgen.hdlgen.cores.control.ControlCodes;
import io.harqgen.hdlgen.cores.control.ControlEnd;
import io.harqgen.hdlgen.cores.control.ControlSender;
import io.harqgen.hdlgen.cores.control.Placeholders;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Fork;
import io.harqgen.hdlgen.stream.MultiBuffer;
import io.harqgen.hdlgen.stream.Slots;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.Turns;
import io.harqgen.model.bits.Crc;
import io.harqgen.model.frame.Frame;
import io.harqgen.model.lte.control.LteField;
import io.harqgen.model.lte.control.LteUplink;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToIntFunction;

/** The definition of {@code lte-ulsch-mux}. */
public final class LteUlschMuxCore implements Core {
    /** What both uplink cores' data sheets say of the grid. */
    static final String GRID = """

        The symbols go into a grid with a column for each of the `symbols`, and 12 rows for each resource block:

        | in this order | goes | code |
        | --- | --- | --- |
        | `ri`, the rank | Into four columns, from the bottom row up | 1 or 2 bits are repeated, with the placeholders x and y; 3 to 11 take a block code of 32 bits |
        | `cqi`, the channel quality | Into the free cells, row by row from the top | That block code up to 11 bits; above, a CRC of 8 bits and the tail-biting code |
        | The data | Into the rest, in the same way | That of `lte-sch-tx`, with `layers=1 nir=0 scramble=0` |
        | `ack` | Over other cells, in the four columns beside the reference signals, from the bottom up | As `ri` |

        The grid is sent column by column, and scrambled with `c-init` = RNTI * 16384 + subframe * 512 + cell. `harqgen lte-settings`
        works out each field's symbols. A frame is refused unless it has data and fills whole rows, and `ri` and `ack` fit their
        columns; so is one with a field but no symbols for it, or the reverse.""";

    /** The clocks that a field takes beside its bits. */
    private static final int FIELD_OVERHEAD = 32;

    private final LteUplinkSettings settings;
    private final Port input;
    private final Map<LteField, Port> fields = new EnumMap<>(LteField.class);
    private final Port output;

    public LteUlschMuxCore(Declarations core) {
        settings = new LteUplinkSettings(core, ControlEnd.SENDER);
        input = core.input(settings.mods.symbolPort(ControlEnd.IN));
        for (LteField field : LteField.values()) {
            fields.put(
                    field,
                    core.input(Port.of(LteUplinkSettings.field(field))
                            .named(field.toString())
                            .onlyWhen("`" + field + "-bits` above 0", frame -> frame.code(settings.bits(field)) != 0)));
        }
        output = core.output(settings.mods.symbolPort(ControlEnd.OUT));
    }

    @Override
    public Model model() {
        return frame -> Frame.of(
                ControlEnd.OUT,
                settings.layout(frame)
                        .multiplex(
                                frame.get(ControlEnd.IN),
                                field -> LteUplinkSettings.bitsOf(frame, field),
                                settings.gold.seed(frame)));
    }

    @Override
    public void build(CoreIo io) {
        var plans = new Fork(GridPlanner.of(io.settings(), settings));
        Stream fieldJobs = plans.branch("field_job");
        List<Stream> messages = FieldJobs.ORDER.stream()
                .map(field -> io.input(Objects.requireNonNull(fields.get(field))))
                .map(packets -> packets.with(Stream.BAD, packets.bad()))
                .toList();
        Stream symbols = io.circuit()
                .module("fields", "Codes the RI, the ACK and the CQI in turn.", () -> coded(fieldJobs, messages));
        Stream cells = GridWalks.filled(plans.branch("fill_job"), settings);
        Value isControl = cells.get(GridWalks.IS_CONTROL);
        Stream taken = Slots.take("control", cells, symbols, isControl, Value.TRUE)
                .with(Stream.BAD, isControl.and(cells.get(GridWalks.ENDS_FIELD)).and(symbols.bad()))
                .stage("with_control");
        Stream filled = Slots.fill(
                "filled",
                taken.without(Stream.BAD),
                io.input(input),
                taken.get(GridWalks.IS_CONTROL).not(),
                taken.last(),
                taken.last());
        Stream writes = filled.refusedIf(filled.earlierInFrame("field_refused", taken.bad()))
                .with(
                        Stream.DATA,
                        taken.get(GridWalks.IS_CONTROL)
                                .choose(taken.data(), filled.data().onlyIf(filled.get(Slots.FILLED))))
                .slice("write");

        Stream reads = GridWalks.sent(plans.branch("send_job").hold("send_waiting"), settings);
        var grid = new MultiBuffer("grid", writes, reads, 2);
        Value symbol = grid.memory(
                "ram",
                settings.mostCells(),
                writes.get(MultiBuffer.PLACE),
                writes.data(),
                writes.get(GridWalks.OVERWRITTEN).not(),
                reads.get(MultiBuffer.PLACE));
        io.output(output, Placeholders.sent(grid.out().with(Stream.DATA, symbol).delay("fetched"), settings.mods));
    }

    private Stream coded(Stream plans, List<Stream> messages) {
        var jobs = new Fork(FieldJobs.coded(FieldJobs.of(plans, settings, "each"), settings));
        Stream choices = jobs.branch("choice").hold("chosen");
        Stream message = Turns.chosen("message", choices.with(Stream.DATA, choices.get(FieldJobs.NUMBER)), messages)
                .stage("message_bit");
        ControlCodes codes = FieldJobs.codes(
                settings, (blocks, bits) -> LteBlockEncoder.of(blocks, bits, FieldJobs.mostBlockBits(settings)));
        return ControlSender.of(jobs.branch("coder_job"), message, codes, output.lanes())
                .slice("symbol");
    }

    @Override
    public void draw(Stimulus stimulus) {
        LteUplink layout = settings.draw(stimulus);
        stimulus.fill(ControlEnd.IN, layout.dataBits());
        fields.keySet().stream()
                .filter(field -> layout.amount(field).bits() > 0)
                .forEach(field -> stimulus.fill(
                        LteUplinkSettings.field(field), layout.amount(field).bits()));
    }

    @Override
    public Optional<TypicalFrame> typicalFrame() {
        return Optional.of(settings.typical(ControlEnd.IN)
                .with("cqi", "0xC0FFE")
                .with("ri", "1")
                .with("ack", "01"));
    }

    @Override
    public Notes notes() {
        ToIntFunction<Frame> filling = frame -> settings.layout(frame).cells()
                + FIELD_OVERHEAD
                + settings.fieldClocks(
                        frame,
                        (bits, length) -> length
                                + FIELD_OVERHEAD
                                + (LteField.crcBits(bits) > 0 ? LteBlockEncoder.latency(bits + Crc.CRC8.width()) : 0));
        return new Notes(
                """
        The channel interleaver of LTE's uplink (TS 36.212 5.2.2.6 to 5.2.2.8). It codes up to three control fields, puts them among the
        data, and scrambles the whole. The fields come a bit a beat, and the data and the result a modulation symbol a beat.
        """ + GRID,
                "cqi-symbols=2 ri-symbols=2 ack-symbols=2 scramble=1 c-init=16385 cqi=1011 ri=1 ack=01 in=0x123456789a",
                new Notes.Clocks(
                        "a clock for each cell and for each coded control bit, and about 130; a long CQI adds 5 clocks for each of its bits, and 150",
                        frame -> Math.max(GridPlanner.CLOCKS, filling.applyAsInt(frame))),
                new Notes.Clocks(
                        "that, and %d".formatted(GridPlanner.CLOCKS + FIELD_OVERHEAD),
                        frame -> GridPlanner.CLOCKS + FIELD_OVERHEAD + filling.applyAsInt(frame)));
    }

    @Override
    public Map<String, String> smallConfiguration() {
        return Map.of("max-rb", "1", "mod", "qpsk", "cqi-bits", "0");
    }
}
