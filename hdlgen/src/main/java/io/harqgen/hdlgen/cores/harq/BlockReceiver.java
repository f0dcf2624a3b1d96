package io.harqgen.hdlgen.cores.harq;

import io.harqgen.hdlgen.core.CoreIo;
import io.harqgen.hdlgen.cores.bits.ByteSlots;
import io.harqgen.hdlgen.cores.bits.CodeBlockJoiner;
import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Fork;
import io.harqgen.hdlgen.stream.JobQueue;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import io.harqgen.model.bits.Crc;
import io.harqgen.model.harq.SoftLayout;
import io.harqgen.model.harq.TransportReceiver;
import java.util.List;
import java.util.function.ToIntFunction;

/**
 * The part of a transport block's receiver that no standard decides: soft buffers, combining, both CRCs, and which code
 * blocks to decode. One block is combined, the next few are with the decoder, and the earliest is checked and stored.
 *
 * <p>It takes a job for each code block, straight from registers, with what the {@link ProcessGate} and {@link ByteSlots}
 * take, {@link LengthPlanner#BLOCK} and {@link #LAST_PLACE}.
 */
public final class BlockReceiver {
    /** Of a job: the last place of the block that has a sum. */
    public static final StreamField<Value> LAST_PLACE = StreamField.bits("last_place");

    /** Of a job for the decoder: the last word with a sum other than 0, or else 0. */
    public static final StreamField<Value> LAST_RECEIVED = StreamField.bits("last_received");

    /** Of a decoded block's last byte: the decoder had to guess a bit. */
    public static final StreamField<Value> TIE = StreamField.flag("tie");

    /** Of a job: the block is not decoded, since it has passed before or its frame is refused. */
    private static final StreamField<Value> KEPT = StreamField.flag("kept_block");

    private static final StreamField<Value> FAULTY = StreamField.flag("faulty");

    /** What a standard supplies. */
    public interface Parts {
        /** The transport block's CRCs, in the order of {@link ByteSlots#WHICH_CRC}. */
        List<Crc> crcs();

        Sizes sizes();

        /** See {@link TransportReceiver.Transmission#needsTrueScale}. */
        boolean needsTrueScale();

        /** The additions of each job, as a halving {@link BlockCombiner} takes them. A bad job takes the frame's input. */
        Stream additions(Stream jobs);

        /**
         * Each job's {@link ByteSlots#BYTES} bytes, with {@link #TIE}.
         *
         * @param jobs straight from registers, with what {@link SumScaler#scaled} needs
         * @param sums each block's words of eight, with {@code last} and its other fields. Its job comes only once all
         *     of them are taken.
         */
        Stream decoded(Stream jobs, Stream sums);

        /** The output's beats, with {@code count}, for the transport block's bytes with their jobs' fields. */
        Stream delivered(Stream bytes);
    }

    /**
     * The most that a receiver must hold, of one code block and of a frame's together.
     *
     * @param blockWords words of sums
     * @param blockBytes decoded bytes, with their CRC
     * @param blocksAhead how many more blocks the decoder may have been given while one leaves it
     */
    public record Sizes(int blockWords, int blockBytes, int frameWords, int frameBytes, int blocks, int blocksAhead) {
        /** For the layouts of all legal transport blocks. */
        public static Sizes of(List<SoftLayout> layouts, int blocksAhead) {
            ToIntFunction<ToIntFunction<SoftLayout>> most =
                    size -> layouts.stream().mapToInt(size).max().orElseThrow();
            return new Sizes(
                    most.applyAsInt(layout -> layout.most(SoftLayout.Block::sumWords)),
                    most.applyAsInt(layout -> layout.most(SoftLayout.Block::bytes)),
                    most.applyAsInt(layout -> layout.total(SoftLayout.Block::sumWords)),
                    most.applyAsInt(layout -> layout.total(SoftLayout.Block::bytes)),
                    most.applyAsInt(layout -> layout.blocks().size()),
                    blocksAhead);
        }
    }

    private final CoreIo io;
    private final Circuit m;
    private final TransportSettings transport;
    private final Parts parts;
    private final Sizes sizes;
    private final SoftStore store;

    public BlockReceiver(CoreIo io, TransportSettings transport, Parts parts) {
        this.io = io;
        m = io.circuit();
        this.transport = transport;
        this.parts = parts;
        sizes = parts.sizes();
        store = transport.external().isPresent()
                ? new ExternalStore(
                        io, transport.external().get(), transport.buffers().fresh(), sizes)
                : new InternalStore(m, transport.buffers(), sizes);
    }

    /** Connects all outputs, and the input of an external soft buffer. */
    public void build(Stream blockJobs) {
        ProcessGate gate = m.scope("processes", () -> new ProcessGate(blockJobs, transport.buffers()));
        var admitted = new Fork(gate.admitted());
        Stream recallJob = admitted.branch("recall_job");
        Stream addJob = admitted.branch("add_job");
        Stream ownJob = admitted.branch("own_job");
        SoftStore.Recalled old = m.scope("old", () -> store.recall(recallJob));
        var flags = new Fork(old.flags());
        Stream scaleFlags = flags.branch("scale_flags");
        Stream passedFlags = flags.branch("passed_flags");
        var combiner = BlockCombiner.halving(
                old.fills(),
                parts.additions(addJob).stage("addition").skid("offered"),
                scaleFlags.with(Stream.DATA, old.flags().get(SoftStore.OLD_SCALE)),
                store.depth());
        Stream combined = both(
                "combined", ownJob.hold("combining"), combiner.blocks().only(BlockCombiner.SCALE.name(), Stream.BAD));
        Stream flagged = both("flagged", combined, passedFlags);
        Value kept = flagged.get(ProcessGate.REFUSED)
                .or(flagged.get(ProcessGate.TRUSTED).and(flagged.get(SoftStore.PASSED)));
        var jobs = new Fork(flagged.with(KEPT, kept).hold("job"));
        Stream sumJob = jobs.branch("sum_job");
        Stream decodeJob = jobs.branch("decode_job");
        Stream finishJob = jobs.branch("finish_job");
        var sums = new Fork(combiner.words().during("job_sums", sumJob.hold("summing")));
        Stream decodedSums = sums.branch("decoded_sums");
        Stream storedSums = sums.branch("stored_sums");

        Stream decoded =
                decoded(unkept("job", decodeJob), unkept("sums", decodedSums).slice("sum"));
        Stream finishing = JobQueue.of("finish", finishJob, sizes.blocksAhead() + 1);
        Stream ended = finished(finishing, decoded, storedSums);
        // Two registers, since the gate lies at the far end of the receiver.
        gate.end(JobQueue.of("end", ended.filter(ended.last()), 2));
    }

    private Stream decoded(Stream jobs, Stream sums) {
        var copies = new Fork(sums);
        Stream measuredSums = copies.branch("measured_sums");
        Stream givenSums = copies.branch("given_sums");
        int llrBits = transport.buffers().llr().width();
        Stream measures = m.module(
                "meter",
                "How far a block's sums must be scaled down, and where they end.",
                () -> SumScaler.measured(
                        measuredSums,
                        llrBits,
                        parts.needsTrueScale() ? TransportReceiver.MOST_DOUBLINGS : 0,
                        Value.bitsFor(sizes.blockWords())));
        Stream measured = SumScaler.limited(jobs.hold("measuring").join("measured", measures))
                .with(Stream.BAD, Value.FALSE);
        return parts.decoded(measured.hold("decoding"), givenSums.with(Stream.BAD, Value.FALSE));
    }

    /** Checks, delivers and stores one block at a time, and then gives its job with what the gate must know. */
    private Stream finished(Stream job, Stream decoded, Stream sums) {
        var jobs = new Fork(job);
        Stream byteJob = jobs.branch("byte_job");
        Stream storeJob = jobs.branch("store_job");
        // A frame of the wrong length still has whole records.
        Stream whole = byteJob.with(FAULTY, job.bad()).with(Stream.BAD, job.get(ProcessGate.REFUSED));
        var bytes = new Fork(m.scope(
                "source", () -> chosen(store.withOldBytes(ByteSlots.of(whole, parts.crcs())), decoded)));
        Stream joinedByte = bytes.branch("joined_byte");
        Stream storedByte = bytes.branch("stored_byte");
        var joiner = m.module(
                "joiner", "Checks both CRCs, and drops them.", () -> CodeBlockJoiner.of(joinedByte, parts.crcs()));
        Stream payload = joiner.payload();
        io.output(transport.output(), parts.delivered(payload.with(Stream.BAD, payload.get(FAULTY))));

        Stream checks = joiner.checks();
        Value passed = m.wire(
                "passed",
                checks.get(CodeBlockJoiner.BLOCK_HOLDS).and(checks.get(TIE).not()));
        Value allPassed =
                passed.and(checks.earlierInFrame("some_failed", passed.not()).not());
        Value ok = m.wire("ok", allPassed.and(checks.get(CodeBlockJoiner.WHOLE_HOLDS)));
        Value trusted = m.reg("trusted", ok.or(allPassed.not()), checks.valid());
        var verdicts = new Fork(checks);
        Stream status = verdicts.branch("status");
        Stream flag = verdicts.branch("flag");
        io.output(
                transport.status(),
                status.filter(checks.last()).with(Stream.DATA, ok).with(Stream.BAD, checks.get(FAULTY)));
        Stream flags = flag.with(Stream.DATA, passed).hold("verdict");
        return m.scope("new", () -> store.keep(storeJob, sums, storedByte, flags))
                .with(ProcessGate.TRUSTED, trusted);
    }

    /** The old bytes of the blocks that are kept, and the decoder's for the others. */
    private static Stream chosen(Stream old, Stream decoded) {
        Stream.Sides kinds = old.with(TIE, Value.FALSE).split(old.get(KEPT), "kept", "wanted");
        Stream fresh =
                kinds.others().without(Stream.DATA, TIE.name()).join("decoded", decoded.only(Stream.DATA, TIE.name()));
        return kinds.chosen().merge("either", fresh).slice("byte");
    }

    /** Drops the other beats at once, whether or not the consumer is ready. */
    private static Stream unkept(String name, Stream beats) {
        Stream.Sides kinds = beats.split(beats.get(KEPT), name + "_dropped", name + "_wanted");
        kinds.chosen().readyWhen(Value.TRUE);
        return kinds.others();
    }

    private static Stream both(String name, Stream jobs, Stream more) {
        return jobs.join(name, more).with(Stream.BAD, jobs.bad().or(more.bad()));
    }
}
