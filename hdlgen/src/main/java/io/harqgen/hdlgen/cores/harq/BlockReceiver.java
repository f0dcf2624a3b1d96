package io.harqgen.hdlgen.cores.harq;

import io.harqgen.hdlgen.core.CoreIo;
import io.harqgen.hdlgen.cores.bits.ByteSlots;
import io.harqgen.hdlgen.cores.bits.CodeBlockJoiner;
import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Fifo;
import io.harqgen.hdlgen.stream.Fork;
import io.harqgen.hdlgen.stream.JobQueue;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import io.harqgen.model.bits.Crc;
import io.harqgen.model.harq.TransportReceiver;
import java.util.List;

/**
 * The part of a transport block's receiver that no standard decides: soft buffers, combining, both CRCs, and which code
 * blocks to decode. One block is combined, the next few are with the decoder, and the earliest is checked and stored.
 *
 * <p>It takes a job for each code block, straight from registers, with what the {@link ProcessGate} and {@link ByteSlots}
 * take, {@link LengthPlanner#BLOCK}, {@link LengthPlanner#BLOCKS} and {@link #LAST_PLACE}. With {@link #REACH} as well, soft buffers in block RAM are
 * touched only as far as they have been received.
 */
public final class BlockReceiver {
    /** Of a job: the last place of the block that has a sum. */
    public static final StreamField<Value> LAST_PLACE = StreamField.bits("last_place");

    /** Of a job: no LLR of this transmission has a later place. It is as wide as {@link #LAST_PLACE}, and not beyond it. */
    public static final StreamField<Value> REACH = StreamField.bits("reach");

    /** Of a job for the decoder: the last word with a sum other than 0, or else 0. */
    public static final StreamField<Value> LAST_RECEIVED = StreamField.bits("last_received");

    /** Of a decoded block's last beat: the decoder had to guess a bit. */
    public static final StreamField<Value> TIE = StreamField.flag("tie");

    /** Of a decoded block's last beat: the passes that it took. */
    public static final StreamField<Value> PASSES = StreamField.bits("block_passes");

    /** Of a retransmission's job, if it has this: the block's sums start from 0. Bits that have passed stay. */
    public static final StreamField<Value> CLEARS = StreamField.flag("clears");

    /** The additions that can wait while a combiner is read out; a block RAM has no shallower form. */
    public static final int QUEUED_ADDITIONS = 512;

    /** The frames between the gate and their end that are in none of the queues. */
    private static final int FRAMES_IN_REGISTERS = 6;

    /** What a standard supplies. */
    public interface Parts {
        /** The transport block's CRCs, in the order of {@link ByteSlots#WHICH_CRC}. */
        List<Crc> crcs();

        ReceiverSizes sizes();

        /** See {@link TransportReceiver.Transmission#needsTrueScale}. */
        boolean needsTrueScale();

        /** The additions of each job, as a halving {@link BlockCombiner} takes them. A bad job takes the frame's input. */
        Stream additions(Stream jobs);

        /**
         * Each job's {@link ByteSlots#BYTES} bytes, with {@link #TIE} and {@link #PASSES}. A block starts in a beat's first lane.
         *
         * @param jobs straight from registers, with what {@link SumScaler#scaled} needs
         * @param sums each block's words, with {@code last} and its other fields. Its job comes only once all of them are
         *     taken. With {@link #REACH} they may end early, and the rest are zeros.
         */
        Stream decoded(Stream jobs, Stream sums);

        /** The output's beats, with {@code count}, for the {@link CodeBlockJoiner#payload} with its jobs' fields. */
        Stream delivered(Stream bytes);
    }

    private final CoreIo io;
    private final Circuit m;
    private final TransportSettings transport;
    private final Parts parts;
    private final ReceiverSizes sizes;
    private final ReceiverShape shape;
    private final SoftStore store;
    private final ReceiverOutputs outputs;

    private BlockReceiver(CoreIo io, TransportSettings transport, Parts parts, Stream jobs) {
        this.io = io;
        m = io.circuit();
        this.transport = transport;
        this.parts = parts;
        sizes = parts.sizes();
        shape = sizes.shape();
        store = transport
                .memory()
                .<SoftStore>map(memory -> new MemoryStore(io, memory, transport.buffers(), sizes))
                .or(() -> transport.external().map(ports -> new ExternalStore(io, ports, transport.buffers(), sizes)))
                .orElseGet(() -> new InternalStore(jobs, transport.buffers(), sizes));
        outputs = new ReceiverOutputs(io, transport.memory().isPresent());
    }

    /** The core's settings. Those that come during a flush are refused, so that their code blocks are not even planned. */
    public static Stream settings(CoreIo io) {
        Stream settings = io.settings();
        return io.flushing().isConstant()
                ? settings
                : settings.refusedIf(io.flushing()).hold("unflushed");
    }

    /** Connects all outputs, and the input of an external soft buffer. */
    public static void build(CoreIo io, TransportSettings transport, Parts parts, Stream jobs) {
        new BlockReceiver(io, transport, parts, jobs).build(jobs);
    }

    private void build(Stream blockJobs) {
        int unfinished = sizes.blocksAhead() + 1;
        int frames = shape.waitingBlocks() + unfinished + FRAMES_IN_REGISTERS;
        Value flushing = io.flushing();
        ProcessGate gate = m.scope(
                "processes",
                () -> new ProcessGate(blockJobs, transport.buffers(), frames, store.directory(blockJobs), flushing));
        var admitted = new Fork(gate.admitted());
        Stream addJob = admitted.branch("add_job");
        var waiting = new Fork(JobQueue.of("arrived", admitted.branch("arrived_job"), shape.waitingBlocks()));
        Stream recallJob = waiting.branch("recall_job");
        Stream ownJob = waiting.branch("own_job");
        SoftStore.Recalled old = m.scope("old", () -> store.recall(recallJob));
        var flags = new Fork(old.flags());
        Stream scaleFlags = flags.branch("scale_flags");
        Stream passedFlags = flags.branch("passed_flags");
        BlockCombiner combiner = CombinerSides.of(
                old.fills(),
                additions(addJob),
                scaleFlags.only().with(Stream.DATA, old.flags().get(SoftStore.OLD_SCALE)),
                store.depths(),
                shape.queues());
        Stream combined = both(
                "combined",
                JobQueue.of("combining", ownJob, shape.sides()),
                combiner.blocks().only(BlockCombiner.SCALE.name(), BlockCombiner.LAST_READ.name(), Stream.BAD));
        Stream flagged = both("flagged", combined, JobQueue.of("passed", passedFlags, shape.sides() - 1));
        Value kept = flagged.get(ProcessGate.REFUSED)
                .or(flagged.get(ProcessGate.TRUSTED).and(flagged.get(SoftStore.PASSED)))
                .or(flushing);
        // A flush lasts until this frame has left, so its final job sees it if any job does.
        Stream judged = flagged.refusedIf(flushing.and(flagged.last()));
        var jobs = new Fork(judged.with(SoftStore.KEPT, kept).hold("job"));
        Stream sumJob = jobs.branch("sum_job");
        Stream decodeJob = jobs.branch("decode_job");
        Stream finishJob = jobs.branch("finish_job");
        var sums = new Fork(combiner.words().during("job_sums", sumJob.hold("summing")));
        Stream decodedSums = sums.branch("decoded_sums");
        Stream storedSums = sums.branch("stored_sums");

        Stream decoded = decoded(
                SoftStore.unkept("job", decodeJob),
                SoftStore.unkept("sums", decodedSums).slice("sum"));
        Stream finishing = JobQueue.of("finish", finishJob, unfinished);
        Stream ended = finished(finishing, decoded, storedSums);
        // Two registers, since the gate lies at the far end of the receiver.
        gate.end(JobQueue.of("end", outputs.after(ended.filter(ended.last())), 2));
    }

    private Stream additions(Stream jobs) {
        Stream adds = parts.additions(jobs).stage("addition").skid("offered");
        if (!shape.queues()) {
            return adds;
        }
        Stream needed = adds.keeping(
                StreamField.of(Stream.DATA), BlockCombiner.PLACE, BlockCombiner.ENABLES, BlockCombiner.STARTS_STRETCH);
        return Fifo.of("additions", needed, QUEUED_ADDITIONS)
                .stage("queued_addition")
                .skid("next_addition");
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
        return parts.decoded(
                JobQueue.of("decoding", measured, Math.max(1, shape.waitingBlocks())),
                givenSums.with(Stream.BAD, Value.FALSE));
    }

    /** Checks, delivers and stores one block at a time, and then gives its job with what the gate must know. */
    private Stream finished(Stream job, Stream decoded, Stream sums) {
        var jobs = new Fork(job);
        Stream byteJob = jobs.branch("byte_job");
        Stream storeJob = jobs.branch("store_job");
        // A frame of the wrong length still has whole records.
        Stream whole = byteJob.with(SoftStore.FAULTY, job.bad()).with(Stream.BAD, job.get(ProcessGate.REFUSED));
        var bytes = new Fork(m.scope(
                "source",
                () -> chosen(store.withOldBytes(ByteSlots.of(whole, parts.crcs(), shape.byteLanes())), decoded)));
        Stream joinedByte = bytes.branch("joined_byte");
        Stream storedByte = bytes.branch("stored_byte");
        var joiner = m.module(
                "joiner", "Checks both CRCs, and drops them.", () -> CodeBlockJoiner.of(joinedByte, parts.crcs()));
        Stream payload = joiner.payload();
        outputs.payload(transport.output(), parts.delivered(payload.with(Stream.BAD, payload.get(SoftStore.FAULTY))));

        Stream checks = joiner.checks();
        Value passed = m.wire(
                "passed",
                checks.get(CodeBlockJoiner.BLOCK_HOLDS).and(checks.get(TIE).not()));
        Value allPassed =
                passed.and(checks.earlierInFrame("some_failed", passed.not()).not());
        Value ok = m.wire("ok", allPassed.and(checks.get(CodeBlockJoiner.WHOLE_HOLDS)));
        Value trusted = m.reg("trusted", ok.or(allPassed.not()), checks.valid());
        var verdicts = new Fork(checks.with(Stream.BAD, checks.get(SoftStore.FAULTY))
                .with(SoftStore.SETTLED, checks.get(ByteSlots.SEVERAL).choose(passed, ok)));
        Stream status = verdicts.branch("status");
        Stream flag = verdicts.branch("flag");
        Value report = transport
                .full()
                .map(full -> Value.concat(ok, full.figures(status)))
                .orElse(ok);
        outputs.status(transport.status(), status.filter(checks.last()).with(Stream.DATA, report));
        transport
                .full()
                .ifPresent(full -> outputs.status(full.blocks(), full.verdicts(verdicts.branch("block_verdict"))));
        Stream flags = flag.with(Stream.DATA, passed)
                .with(ProcessGate.TRUSTED, ok.or(allPassed.not()))
                .hold("verdict");
        return m.scope("new", () -> store.keep(storeJob, sums, storedByte, flags))
                .with(ProcessGate.TRUSTED, trusted);
    }

    /** The old bytes of the blocks that are kept, and the decoder's for the others; zeros beyond a block. */
    private static Stream chosen(Stream old, Stream decoded) {
        Stream.Sides kinds = old.with(TIE, Value.FALSE)
                .with(PASSES, decoded.get(PASSES).like(0))
                .split(old.get(SoftStore.KEPT), "kept", "wanted");
        Stream fresh = kinds.others()
                .without(Stream.DATA)
                .dropping(TIE, PASSES)
                .join("decoded", decoded.only(StreamField.of(Stream.DATA), TIE, PASSES));
        Stream either = kinds.chosen().merge("either", fresh);
        Value present = old.get(ByteSlots.PRESENT);
        Value bytes = Value.concat(present.width(), lane -> present.bit(lane).repeat(Byte.SIZE));
        return either.with(Stream.DATA, either.data().and(bytes)).slice("byte");
    }

    private static Stream both(String name, Stream jobs, Stream more) {
        return jobs.join(name, more).with(Stream.BAD, jobs.bad().or(more.bad()));
    }
}
