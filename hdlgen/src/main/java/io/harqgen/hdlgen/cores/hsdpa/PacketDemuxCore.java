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
import io.harqgen.hdlgen.stream.MultiBuffer;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.model.frame.Field;
import io.harqgen.model.frame.Frame;
import io.harqgen.model.hsdpa.RadioFrames;
import java.util.List;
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
        List<Stream> jobs =
                packet.jobs(io.settings()).fork("header_write_job", "data_write_job", "frame_job", "read_job");
        // The readers run a packet behind, so their job waits here and lets the writers' next one through.
        List<Stream> readJobs = jobs.get(3).hold("waiting").fork("header_read_job", "data_read_job");

        Stream places = RadioFrameMultiplexer.of(
                jobs.get(2),
                asData(PacketAddressGenerator.natural("header_writer", jobs.get(0), PacketSettings.HEADER_TOP)),
                asData(PacketAddressGenerator.interleaved(jobs.get(1))));
        Stream addresses = places.with(MultiBuffer.ADDRESS, places.data())
                .only(MultiBuffer.ADDRESS, RadioFrameMultiplexer.IS_HEADER, Stream.LAST, Stream.BAD);
        // Both buffers see every beat, since only the last tells whether the packet is refused.
        List<Stream> writes = io.input(input)
                .joinFrames("arriving", addresses)
                .slice("placed")
                .fork("to_header", "to_data");
        Value isHeader = writes.get(0).get(RadioFrameMultiplexer.IS_HEADER);

        Stream headerReads =
                PacketAddressGenerator.natural("header_reader", readJobs.get(0), PacketSettings.HEADER_TOP);
        Stream dataReads = PacketAddressGenerator.natural("data_reader", readJobs.get(1), PacketSettings.DATA_TOP);
        io.output(headerOutput, buffered("header", writes.get(0), isHeader, headerReads, packet.maxHeader()));
        io.output(dataOutput, buffered("data", writes.get(1), isHeader.not(), dataReads, packet.maxCapacity()));
    }

    private static Stream asData(Stream addresses) {
        return addresses.with(Stream.DATA, addresses.get(MultiBuffer.ADDRESS));
    }

    private static Stream buffered(String name, Stream writes, Value wanted, Stream reads, int depth) {
        var buffer = new MultiBuffer(name, writes, reads, 2);
        Value word = buffer.memory(
                "ram", depth, writes.get(MultiBuffer.ADDRESS), writes.data(), wanted, reads.get(MultiBuffer.ADDRESS));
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

                Both outputs start once the whole packet is in, and a packet's data does not hold up its header. So a
                receiver can decode the header while `out` waits, and take `xrv` from it for `hsdsch-rx`. If the header's
                CRC fails, it should discard `out` and leave the soft buffer alone. The marks cannot be seen in the LLRs,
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
