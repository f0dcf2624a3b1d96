package io.harqgen.hdlgen.cores.harq;

import io.harqgen.hdlgen.core.CoreIo;
import io.harqgen.hdlgen.cores.bits.ByteSlots;
import io.harqgen.hdlgen.cores.bits.CodeBlockJoiner;
import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Fifo;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import io.harqgen.model.bits.Crc;
import io.harqgen.model.harq.SoftLayout;
import java.util.List;

/**
 * The part of a transport block's receiver that no standard decides: soft buffers, combining, both CRCs, and which code
 * blocks to decode. While one block is decoded, the next waits in a queue and a third is combined.
 *
 * <p>It takes a job for each code block, straight from registers, with what the {@link ProcessGate} and {@link ByteSlots}
 * take, and {@link #LAST_PLACE}.
 */
public final class BlockReceiver {
    /** Of a job: the last place of the block that has a sum. */
    public static final StreamField<Value> LAST_PLACE = StreamField.of("last_place");

    /** Of a job for the decoder: the last word with a sum other than 0, or else 0. */
    public static final StreamField<Value> LAST_RECEIVED = StreamField.of("last_received");

    /** Of a decoded block's last byte: the decoder had to guess a bit. */
    public static final StreamField<Value> TIE = StreamField.of("tie");

    private static final StreamField<Value> FAULTY = StreamField.of("faulty");

    /** What a standard supplies. */
    public interface Parts {
        /** The transport block's CRCs, in the order of {@link ByteSlots#WHICH_CRC}. */
        List<Crc> crcs();

        /** The largest block, as places and as bytes with its CRC, and the words of the largest frame's records. */
        Sizes sizes();

        /** The additions of each job, as the {@link BlockCombiner} takes them. A bad job takes the frame's input. */
        Stream additions(Stream jobs);

        /**
         * Each job's {@link ByteSlots#BYTES} bytes, with {@link #TIE}.
         *
         * @param jobs whose fields stay until the block's last byte is taken
         * @param llrs each job's words of eight, with {@code last}
         */
        Stream decoded(Stream jobs, Stream llrs);
    }

    public record Sizes(int places, int blockBytes, int recordWords) {}

    private final CoreIo io;
    private final Circuit m;
    private final TransportSettings transport;
    private final Parts parts;
    private final int llrBits;
    private final int words;

    public BlockReceiver(CoreIo io, TransportSettings transport, Parts parts) {
        this.io = io;
        m = io.circuit();
        this.transport = transport;
        this.parts = parts;
        llrBits = transport.buffers().llr().width();
        words = wordsOf(parts.sizes().places());
    }

    /** Connects all outputs, and the input of an external soft buffer. */
    public void build(Stream blockJobs) {
        ProcessGate gate = m.scope("gate", () -> new ProcessGate(blockJobs, transport.buffers()));
        List<Stream> jobs = gate.admitted().fork("record_job", "add_job", "own_job");
        SoftStore store = store();
        var old = m.scope(
                "old",
                () -> RecordReader.of(jobs.get(0), store, wordsOf(parts.sizes().blockBytes())));
        var combiner = BlockCombiner.of(old.fills(), parts.additions(jobs.get(1)), words, Byte.SIZE);
        List<Stream> sums = combiner.words().fork("measured_sums", "queued_sums");
        Stream measures = m.module(
                "meter",
                "How far a block's sums must be scaled down, and where they end.",
                () -> SumScaler.measured(sums.get(0), llrBits, Value.bitsFor(words)));
        Stream queued = Fifo.of("sum_queue", sums.get(1).only(Stream.DATA, Stream.LAST), 1 << Value.bitsFor(words - 1L))
                .delay("queue_read")
                .slice("queued");

        Stream combined = both(
                "combined", jobs.get(2).hold("combining"), combiner.blocks().only(Stream.BAD));
        Stream flagged = both("flagged", both("measured", combined.hold("measuring"), measures), old.flags());
        Value kept = flagged.get(ProcessGate.REFUSED)
                .or(flagged.get(ProcessGate.TRUSTED).and(flagged.get(RecordReader.PASSED)));
        gate.end(finished(flagged.with(BlockSource.KEPT, kept).hold("job"), queued, old.bits(), store));
    }

    /** Decodes, checks and stores one block at a time. It gives each frame's final job, for the gate. */
    private Stream finished(Stream job, Stream sums, Stream oldBits, SoftStore store) {
        List<Stream> jobs = job.fork("feed_job", "decode_job", "byte_job", "store_job");
        List<Stream> copies = sums.during("job_sums", jobs.get(0)).fork("decoded_sums", "stored_sums");
        Value decodes = job.get(BlockSource.KEPT).not();
        Stream llrs = m.scope(
                "scaler",
                () -> SumScaler.scaled(wanted("sums", copies.get(0), decodes), job, llrBits)
                        .only(Stream.DATA, Stream.LAST)
                        .slice("llrs"));
        Stream decoded = parts.decoded(wanted("job", jobs.get(1), decodes), llrs);
        // A frame of the wrong length still has whole records.
        Stream whole = jobs.get(2).with(FAULTY, job.bad()).with(Stream.BAD, job.get(ProcessGate.REFUSED));
        Stream slots = m.scope("slots", () -> ByteSlots.of(whole, parts.crcs()));
        List<Stream> bytes = m.module(
                        "source",
                        "Each block's bytes, as decoded or as kept.",
                        () -> BlockSource.of(slots, oldBits, decoded))
                .fork("joined_byte", "stored_byte");
        var joiner = m.module(
                "joiner", "Checks both CRCs, and drops them.", () -> CodeBlockJoiner.of(bytes.get(0), parts.crcs()));
        Stream payload = joiner.payload();
        Value count = Value.constant(Byte.SIZE, Value.bitsFor(Byte.SIZE));
        io.output(
                transport.output(),
                payload.with(Stream.BAD, payload.get(FAULTY)).with(Stream.COUNT, count));

        Stream checks = joiner.checks();
        Value passed = m.wire(
                "passed",
                checks.get(CodeBlockJoiner.BLOCK_HOLDS).and(checks.get(TIE).not()));
        Value allPassed =
                passed.and(checks.earlierInFrame("some_failed", passed.not()).not());
        Value ok = m.wire("ok", allPassed.and(checks.get(CodeBlockJoiner.WHOLE_HOLDS)));
        Value trusted = m.reg("trusted", ok.or(allPassed.not()), checks.valid());
        List<Stream> verdicts = checks.fork("status", "flag");
        io.output(
                transport.status(),
                verdicts.get(0).filter(checks.last()).with(Stream.DATA, ok).with(Stream.BAD, checks.get(FAULTY)));
        Stream record = m.module(
                "recorder",
                "Each block's sums, bits and flag, for its next transmission.",
                () -> RecordWriter.of(
                        copies.get(1), bytes.get(1), verdicts.get(1).with(Stream.DATA, passed)));
        return stored(record, jobs.get(3), store).with(ProcessGate.TRUSTED, trusted);
    }

    /** The job is let go once its record is stored. */
    private Stream stored(Stream record, Stream job, SoftStore store) {
        Signal complete = m.reg("record_complete", 1).init(0);
        Stream words = record.passWhen("recorded", complete.not());
        store.write(words.with(job.fields())
                .with(Stream.DATA, record.data())
                .with(Stream.LAST, record.last().and(job.last())));
        Stream ended = job.passWhen("ended", complete);
        complete.set(complete.choose(ended.fire().not(), words.fire().and(record.last())));
        return ended.filter(job.last());
    }

    private SoftStore store() {
        return transport
                .external()
                .<SoftStore>map(ports ->
                        new ExternalStore(io, ports, transport.buffers().fresh()))
                .orElseGet(() ->
                        new InternalStore(m, transport.buffers(), parts.sizes().recordWords()));
    }

    /** Drops the other beats at once, whether or not the consumer is ready. */
    private static Stream wanted(String name, Stream beats, Value isWanted) {
        List<Stream> kinds = beats.route(isWanted, name + "_wanted", name + "_dropped");
        kinds.get(1).readyWhen(Value.TRUE);
        return kinds.get(0);
    }

    private static Stream both(String name, Stream jobs, Stream more) {
        return jobs.join(name, more).with(Stream.BAD, jobs.bad().or(more.bad()));
    }

    private static int wordsOf(int bytes) {
        return (bytes + SoftLayout.WORD - 1) / SoftLayout.WORD;
    }
}
