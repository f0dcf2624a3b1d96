package io.harqgen.hdlgen.cores.hsdpa;

import io.harqgen.hdlgen.core.Core;
import io.harqgen.hdlgen.core.CoreIo;
import io.harqgen.hdlgen.core.Declarations;
import io.harqgen.hdlgen.core.Model;
import io.harqgen.hdlgen.core.Notes;
import io.harqgen.hdlgen.core.Port;
import io.harqgen.hdlgen.core.Stimulus;
import io.harqgen.hdlgen.core.TypicalFrame;
import io.harqgen.hdlgen.cores.qam.Content;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Fork;
import io.harqgen.hdlgen.stream.MultiBuffer;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import io.harqgen.model.frame.Field;
import io.harqgen.model.frame.Frame;
import io.harqgen.model.hsdpa.RadioFrames;
import java.util.Map;
import java.util.Optional;

/** The definition of {@code packet-mux}. */
public final class PacketMuxCore implements Core {
    private static final StreamField<Value> MARK = StreamField.flag("mark");

    private static final Field IN = Field.bits("in");
    private static final Field HEADER = Field.bits("header");
    private static final Field OUT = Field.bits("out");
    private static final Field DTX = Field.bits("dtx");

    private final PacketSettings packet;
    private final Port dataInput;
    private final Port headerInput;
    private final Port output;

    public PacketMuxCore(Declarations core) {
        packet = PacketSettings.declare(
                core,
                size -> size.fromData(frame -> frame.get(HEADER).length),
                size -> size.fromData(frame -> frame.get(IN).length));
        dataInput = core.input(Port.of(IN));
        headerInput = core.input(Port.of(HEADER).named("header"));
        output = core.output(Port.of(OUT, DTX));
        Content.RADIO_FRAMES.leaves(core);
    }

    @Override
    public Model model() {
        return frame -> {
            RadioFrames layout = packet.layout(frame);
            return Frame.of(OUT, layout.join(frame.get(HEADER), frame.get(IN))).with(DTX, layout.marks());
        };
    }

    @Override
    public void build(CoreIo io) {
        var jobs = new Fork(packet.jobs(io.settings()));
        Stream headerWriteJob = jobs.branch("header_write_job");
        Stream dataWriteJob = jobs.branch("data_write_job");
        Stream readJob = jobs.branch("read_job");
        // The readers run a packet behind, so their job waits here and lets the writers' next one through.
        var readJobs = new Fork(readJob.hold("waiting"));
        Stream headerReadJob = readJobs.branch("header_read_job");
        Stream dataReadJob = readJobs.branch("data_read_job");
        Stream frameJob = readJobs.branch("frame_job");

        Stream header = MultiBuffer.of(
                        "header",
                        writes("header_write", io.input(headerInput), headerWriteJob, PacketSettings.HEADER_TOP),
                        PacketAddressGenerator.natural("header_reader", headerReadJob, PacketSettings.HEADER_TOP),
                        packet.maxHeader(),
                        2)
                .slice("header_bit");

        // Marks are never stored: a place beyond the data's last is one.
        Stream places = PacketAddressGenerator.interleaved(dataReadJob);
        Stream reads = places.with(MARK, places.get(MultiBuffer.PLACE).gt(places.get(PacketSettings.DATA_TOP)));
        Stream stored = MultiBuffer.of(
                "data",
                writes("data_write", io.input(dataInput), dataWriteJob, PacketSettings.DATA_TOP),
                reads,
                packet.maxCapacity(),
                2);
        Value mark = stored.get(MARK);
        Stream data = stored.with(Stream.DATA, Value.concat(stored.data().and(mark.not()), mark))
                .slice("data_bit");
        io.output(output, RadioFrameMultiplexer.of(frameJob, header, data));
    }

    private static Stream writes(String name, Stream bits, Stream jobs, StreamField<Value> top) {
        return bits.joinFrames(name, PacketAddressGenerator.natural(name + "r", jobs, top))
                .stage(name + "_staged");
    }

    @Override
    public void draw(Stimulus stimulus) {
        RadioFrames layout = packet.draw(stimulus);
        stimulus.fill(IN, layout.length());
        stimulus.fill(HEADER, layout.headerLength());
    }

    @Override
    public Optional<TypicalFrame> typicalFrame() {
        RadioFrames layout = packet.typicalLayout();
        return Optional.of(
                packet.typicalFrame().withRandom(layout.length(), IN).withRandom(layout.headerLength(), HEADER));
    }

    @Override
    public Notes notes() {
        return new Notes(
                """
                Joins a packet's rate-matched data, `in`, and its coded `header` from `header-tx` into radio frames of
                a fixed size. DTX marks, places in which nothing is sent, fill the data up to `capacity`, and an
                interleaver spreads them. Header and data are then each cut into `frames` equal runs, and a radio frame
                is a run of the header and then one of the data. A mark is a 1 in `dtx` beside a 0 in `out`.

                %s

                The two inputs may come in either order, and one packet loads while the one before it leaves.
                `packet-mux+qam-mapper -p dtx=1` gives the symbols, and `packet-demux` undoes this core on LLRs. The
                interleaver moves single bits, so it does not keep the places within a symbol that `hsdsch-tx` or
                `rearranger` has chosen for them.""".formatted(PacketSettings.NOTES),
                "capacity=8 frames=2 header=1001 in=11111",
                packet.period(),
                new Notes.Clocks(
                        "a clock for each bit of the header, plus 14", frame -> frame.get(packet.headerLength()) + 14));
    }

    @Override
    public Map<String, String> smallConfiguration() {
        return PacketSettings.smallConfiguration();
    }
}
