package io.harqgen.hdlgen.cores.lte.control;

import io.harqgen.hdlgen.core.Core;
import io.harqgen.hdlgen.core.CoreIo;
import io.harqgen.hdlgen.core.Declarations;
import io.harqgen.hdlgen.core.Model;
import io.harqgen.hdlgen.core.Notes;
import io.harqgen.hdlgen.core.Port;
import io.harqgen.hdlgen.core.Stimulus;
import io.harqgen.hdlgen.core.TypicalFrame;
import io.harqgen.hdlgen.cores.bits.Status;
import io.harqgen.hdlgen.cores.control.ControlCodes;
import io.harqgen.hdlgen.cores.control.ControlEnd;
import io.harqgen.hdlgen.cores.control.ControlJob;
import io.harqgen.hdlgen.cores.control.ControlReceiver;
import io.harqgen.hdlgen.cores.control.Placeholders;
import io.harqgen.hdlgen.cores.control.ShortDecoder;
import io.harqgen.hdlgen.cores.qam.Llrs;
import io.harqgen.hdlgen.cores.qam.Luck;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Fork;
import io.harqgen.hdlgen.stream.JobQueue;
import io.harqgen.hdlgen.stream.MultiBuffer;
import io.harqgen.hdlgen.stream.Slots;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import io.harqgen.hdlgen.stream.Turns;
import io.harqgen.model.bits.Crc;
import io.harqgen.model.control.ShortCode;
import io.harqgen.model.frame.Field;
import io.harqgen.model.frame.Frame;
import io.harqgen.model.lte.control.LteField;
import io.harqgen.model.lte.control.LteUplink;
import io.harqgen.model.qam.Modulation;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;

/** The definition of {@code lte-ulsch-demux}. */
public final class LteUlschDemuxCore implements Core {
    /** A CQI comes once in a subframe at most, so the smallest decoder will do. */
    private static final int LANES = 2;
    /** The clocks that a frame or a field takes beside its cells and bits. */
    private static final int OVERHEAD = 48;

    private final LteUplinkSettings settings;
    private final Field llr;
    private final Field out;
    private final LteBlockDecoder decoder;
    private final Port input;
    private final Port output;
    private final Map<LteField, Port> fields = new EnumMap<>(LteField.class);
    private final Port status;

    public LteUlschDemuxCore(Declarations core) {
        settings = new LteUplinkSettings(core, ControlEnd.RECEIVER);
        llr = Llrs.declare(core);
        out = Field.signedWords("out", llr.width());
        int fewestBits =
                Math.max(settings.bits(LteField.CQI).pin().orElse(0), ShortCode.MOST_BITS + 1) + Crc.CRC8.width();
        decoder = LteBlockDecoder.of(
                fewestBits,
                FieldJobs.mostBlockBits(settings),
                settings.mostCells() * settings.mods.lanes(),
                llr.width(),
                LANES,
                false);
        input = core.input(settings.mods.symbolPort(llr));
        output = core.output(settings.mods.symbolPort(out));
        for (LteField field : LteField.values()) {
            fields.put(
                    field,
                    core.output(Port.of(LteUplinkSettings.field(field))
                            .named(field.toString())
                            .orEmpty()));
            core.optional(LteUplinkSettings.field(field));
        }
        status = core.output(Port.of(Status.OK).named("status"));
    }

    @Override
    public Model model() {
        return frame -> {
            LteUplink.Parts parts = settings.layout(frame)
                    .demultiplex(frame.get(llr), settings.gold.seed(frame), (1 << (llr.width() - 1)) - 1);
            Frame result = Frame.of(out, parts.data()).with(Status.OK, parts.ok() ? 1 : 0);
            for (Map.Entry<LteField, int[]> field : parts.fields().entrySet()) {
                result = result.with(LteUplinkSettings.field(field.getKey()), field.getValue());
            }
            return result;
        };
    }

    @Override
    public void build(CoreIo io) {
        var plans = new Fork(GridPlanner.of(io.settings(), settings));
        Stream slots = GridWalks.sent(plans.branch("receive_job"), settings);
        var written = new Fork(Placeholders.received(
                Slots.fill("filled", slots, io.input(input), Value.TRUE, slots.last(), slots.last()), settings.mods));
        // Every output needs to know whether the length was right, so the rest of a frame's work starts when all of it
        // is in.
        Stream ends = written.branch("frame_end");
        Stream verdicts =
                ends.split(ends.last(), "verdict", "unfinished").onlyChosen().only(Stream.BAD);
        var jobs = new Fork(plans.branch("late_job")
                .hold("late_waiting")
                .without(Stream.BAD)
                .join("stored", verdicts.hold("verdict_waiting")));

        Stream cells = GridWalks.filled(jobs.branch("read_job"), settings);
        Stream read = MultiBuffer.of("grid", written.branch("write"), cells, settings.mostCells(), 1)
                .delay("fetched");
        Stream symbols = read.with(
                        Stream.DATA,
                        read.data().onlyIf(read.get(GridWalks.OVERWRITTEN).not()))
                .slice("read");
        Stream.Sides sides = symbols.split(symbols.get(GridWalks.IS_CONTROL), "control", "data");
        Stream data = sides.others()
                .during(
                        "with_mod",
                        jobs.branch("data_job").hold("data_waiting").only(StreamField.of(settings.mods.setting())));
        io.output(output, data.with(Stream.COUNT, settings.mods.bits(data)));

        Stream fieldJobs = jobs.branch("field_job");
        Stream llrs = sides.chosen()
                .with(Stream.LAST, symbols.get(GridWalks.ENDS_FIELD))
                .without(Stream.BAD);
        connect(
                io,
                io.circuit()
                        .module(
                                "fields",
                                "Decodes the RI, the ACK and the CQI in turn.",
                                () -> decoded(fieldJobs, llrs)));
    }

    /** A packet for each field, with its {@link FieldJobs#NUMBER}. That of an absent one is a beat with no bit. */
    private Stream decoded(Stream plans, Stream llrs) {
        var each = new Fork(FieldJobs.of(plans, settings, "each"));
        ControlCodes codes = FieldJobs.codes(settings, (blocks, sums) -> {
            Stream bits = decoder.decoded(blocks, sums);
            return bits.with(
                    ControlJob.VERDICT, bits.get(LteBlockDecoder.MASK).eq(0).and(bits.get(LteBlockDecoder.HEARD)));
        });
        Stream messages =
                ControlReceiver.of(FieldJobs.coded(each.branch("decoder_job"), settings), llrs, codes, input.lanes());
        Stream order = each.branch("order");
        Stream choices =
                JobQueue.of("choices", order.with(Stream.DATA, FieldJobs.isPresent(order)), FieldJobs.ORDER.size());
        Stream nothing = Stream.of(plans.circuit(), "nothing", Value.TRUE)
                .with(Stream.DATA, Value.FALSE)
                .with(Stream.LAST, Value.TRUE)
                .with(ControlJob.VERDICT, Value.TRUE);
        return Turns.chosen("packet", choices, List.of(nothing, messages))
                .with(Stream.BAD, choices.bad())
                .with(Stream.COUNT, choices.data())
                .with(FieldJobs.NUMBER, choices.get(FieldJobs.NUMBER))
                .slice("decoded");
    }

    private void connect(CoreIo io, Stream packets) {
        var copies = new Fork(packets);
        fields.forEach((field, port) -> io.output(
                port,
                copies.branch("to_" + field)
                        .split(FieldJobs.is(packets, field), "is_" + field, "not_" + field)
                        .onlyChosen()));
        Stream verdicts = copies.branch("to_status")
                .split(packets.last().and(FieldJobs.is(packets, LteField.CQI)), "is_status", "not_status")
                .onlyChosen();
        io.output(status, verdicts.with(Stream.DATA, packets.get(ControlJob.VERDICT)));
    }

    @Override
    public void draw(Stimulus stimulus) {
        LteUplink layout = settings.draw(stimulus);
        IntFunction<int[]> bits = count -> stimulus.random().ints(count, 0, 2).toArray();
        int[] sent = layout.multiplex(
                bits.apply(layout.dataBits()),
                field -> bits.apply(layout.amount(field).bits()),
                settings.gold.seed(stimulus.frame()));
        stimulus.put(llr, Luck.draw(stimulus).received(sent, 0.3, llr.width(), stimulus.random()));
    }

    @Override
    public Optional<TypicalFrame> typicalFrame() {
        return Optional.of(
                settings.typical(llr).with("cqi-bits", 20).with("ri-bits", 1).with("ack-bits", 2));
    }

    @Override
    public Notes notes() {
        ToIntFunction<Frame> period = frame -> 2 * settings.layout(frame).cells()
                + OVERHEAD
                + settings.fieldClocks(
                        frame,
                        (bits, length) -> LteField.crcBits(bits) > 0
                                ? decoder.latency(bits + Crc.CRC8.width(), length)
                                : length + ShortDecoder.clocks(bits));
        return new Notes(
                """
        The inverse of `lte-ulsch-mux`, on LLRs. It stores and descrambles a frame, a modulation symbol a beat. It then decodes the
        control fields, and sends the data's LLRs on to `lte-sch-rx`, with 0 where the ACK overwrote them. The lowest LLR negated is the highest.

        Up to 11 bits come out as the word that agrees best with the LLRs, with no check that anything was sent; silence gives zeros,
        and so a NACK. `ok` is 0 if a CQI of 12 bits or more fails its CRC, or has only sums of 0, and otherwise 1. An output whose
        field is absent sends a beat of no items, and a frame file leaves it out.
        """ + LteUlschMuxCore.GRID,
                "cqi-symbols=2 ri-symbols=2 ack-symbols=2 cqi-bits=4 ri-bits=1 ack-bits=2 " + Llrs.clean(example()),
                new Notes.Clocks(
                        "two clocks for each cell, one for each coded control bit, and up to 1,200 for each field; a CQI of O bits above 11 takes 64 O + 6,000",
                        period),
                new Notes.Clocks("the same", frame -> GridPlanner.CLOCKS + period.applyAsInt(frame)));
    }

    private static int[] example() {
        Map<LteField, int[]> bits = Map.of(
                LteField.CQI, new int[] {1, 0, 0, 0}, LteField.RI, new int[] {1}, LteField.ACK, new int[] {0, 1});
        var layout = new LteUplink(
                Modulation.QPSK,
                LteUplink.MOST_COLUMNS,
                8,
                bits.entrySet().stream()
                        .collect(Collectors.toMap(
                                Map.Entry::getKey, field -> new LteUplink.Amount(field.getValue().length, 2))));
        return layout.multiplex(
                new int[layout.dataBits()], field -> Objects.requireNonNull(bits.get(field)), OptionalInt.empty());
    }

    @Override
    public Map<String, String> smallConfiguration() {
        return Map.of("max-rb", "1", "mod", "qpsk", "cqi-bits", "0", "llr-bits", "2");
    }
}
