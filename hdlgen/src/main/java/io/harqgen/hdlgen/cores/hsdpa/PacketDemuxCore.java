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
import io.harqgen.hdlgen.cores.qam.Llrs;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Fork;
import io.harqgen.hdlgen.stream.MultiBuffer;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.model.frame.Field;
import io.harqgen.model.frame.Frame;
import io.harqgen.model.hsdpa.RadioFrames;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** The definition of {@code packet-demux}. */
public final class PacketDemuxCore implements Core {
    private final PacketSettings packet;
    private final Field llr;
    private final Field out;
    private final Field header;
    private final Port input;
    private final Port dataOutput;
    private final Port headerOutput;

    public PacketDemuxCore(Declarations core) {
        packet = PacketSettings.declare(core, UnaryOperator.identity(), UnaryOperator.identity());
        llr = Llrs.declare(core);
        out = Field.signedWords("out", llr.width());
        header = Field.signedWords("header", llr.width());
        input = core.input(Port.of(llr));
        dataOutput = core.output(Port.of(out));
        headerOutput = core.output(Port.of(header).named("header"));
        core.checksLength();
        Content.RADIO_FRAMES.enters(core);
    }

    @Override
    public Model model() {
        return frame -> {
            RadioFrames layout = packet.layout(frame);
            return Frame.of(out, layout.data(frame.get(llr))).with(header, layout.header(frame.get(llr)));
        };
    }

    @Override
    public void build(CoreIo io) {
        var jobs = new Fork(packet.jobs(io.settings()));
        Stream headerWriteJob = jobs.branch("header_write_job");
        Stream dataWriteJob = jobs.branch("data_write_job");
        Stream frameJob = jobs.branch("frame_job");
        Stream readJob = jobs.branch("read_job");
        // The readers run a packet behind, so their job waits here and lets the writers' next one through.
        var readJobs = new Fork(readJob.hold("waiting"));
        Stream headerReadJob = readJobs.branch("header_read_job");
        Stream dataReadJob = readJobs.branch("data_read_job");

        Stream places = RadioFrameMultiplexer.of(
                frameJob,
                asData(PacketAddressGenerator.natural("header_writer", headerWriteJob, PacketSettings.HEADER_TOP)),
                asData(PacketAddressGenerator.interleaved(dataWriteJob)));
        Stream addresses = places.with(MultiBuffer.PLACE, places.data())
                .only(MultiBuffer.ADDRESS, RadioFrameMultiplexer.IS_HEADER.name(), Stream.LAST, Stream.BAD);
        // Both buffers see every beat, since only the last tells whether the packet is refused.
        var writes = new Fork(io.input(input).joinFrames("arriving", addresses).slice("placed"));
        Stream toHeader = writes.branch("to_header");
        Stream toData = writes.branch("to_data");
        Value isHeader = toHeader.get(RadioFrameMultiplexer.IS_HEADER);

        Stream headerReads = PacketAddressGenerator.natural("header_reader", headerReadJob, PacketSettings.HEADER_TOP);
        Stream dataReads = PacketAddressGenerator.natural("data_reader", dataReadJob, PacketSettings.DATA_TOP);
        io.output(headerOutput, buffered("header", toHeader, isHeader, headerReads, packet.maxHeader()));
        io.output(dataOutput, buffered("data", toData, isHeader.not(), dataReads, packet.maxCapacity()));
    }

    private static Stream asData(Stream addresses) {
        return addresses.with(Stream.DATA, addresses.get(MultiBuffer.PLACE));
    }

    private static Stream buffered(String name, Stream writes, Value wanted, Stream reads, int depth) {
        var buffer = new MultiBuffer(name, writes, reads, 2);
        Value word = buffer.memory(
                "ram", depth, writes.get(MultiBuffer.PLACE), writes.data(), wanted, reads.get(MultiBuffer.PLACE));
        return buffer.out().keeping().with(Stream.DATA, word).delay(name + "_llr");
    }

    @Override
    public void draw(Stimulus stimulus) {
        stimulus.fill(llr, packet.draw(stimulus).size());
    }

    @Override
    public Optional<TypicalFrame> typicalFrame() {
        return Optional.of(
                packet.typicalFrame().withRandom(packet.typicalLayout().size(), llr));
    }

    @Override
    public Notes notes() {
        return new Notes(
                """
                Undoes `packet-mux` on LLRs. It takes one for each place of a packet's radio frames, and gives the
                header's in `header` and the data's, in their first order, in `out`. Those in the places of DTX marks are
                dropped.

                %s

                Both outputs start once the whole packet is in, and a packet's data does not hold up its header. So a receiver can
                decode the header while `out` waits. `hsdsch-rx@header-rx` does that, [takes `xrv` from it](../files.md#steering), and
                leaves the soft buffer alone if its CRC fails.

                The marks cannot be seen in the LLRs,
                so the receiver must know `length` beforehand. If that is in the header, give `length` = `capacity` and
                drop the end of `out`.""".formatted(PacketSettings.NOTES),
                "header-length=4 length=5 capacity=8 frames=2 llr=-1,-2,10,0,13,11,-3,-4,0,14,12,0",
                packet.period(),
                new Notes.Clocks("the period, plus 20", frame -> packet.clocks(frame) + 20));
    }

    @Override
    public Map<String, String> smallConfiguration() {
        return PacketSettings.smallConfiguration();
    }
}
