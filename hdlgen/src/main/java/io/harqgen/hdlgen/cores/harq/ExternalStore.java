package io.harqgen.hdlgen.cores.harq;

import io.harqgen.hdlgen.core.CoreIo;
import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Fifo;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.model.harq.SoftLayout;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Soft buffers as records in the {@link SoftLayout}, which come in on one port and go out on another. */
final class ExternalStore implements SoftStore {
    private final CoreIo io;
    private final TransportSettings.SoftPorts ports;
    private final SoftBufferSettings buffers;
    private final ReceiverSizes sizes;
    private @Nullable Stream oldBits;

    ExternalStore(CoreIo io, TransportSettings.SoftPorts ports, SoftBufferSettings buffers, ReceiverSizes sizes) {
        this.io = io;
        this.ports = ports;
        this.buffers = buffers;
        this.sizes = sizes;
    }

    @Override
    public ProcessDirectory.Maker directory(Stream jobs) {
        return ProcessGate.onChip(jobs, buffers.processes());
    }

    @Override
    public List<Integer> depths() {
        return Collections.nCopies(sizes.shape().sides(), sizes.blockWords());
    }

    /** A block's old bits wait while it is combined, while it waits its turn, and while those before it are decoded. */
    @Override
    public Recalled recall(Stream jobs) {
        var reader = RecordReader.of(jobs, this::read);
        int words = (sizes.blocksAhead() + 1 + sizes.shape().sides()) * SoftLayout.wordsOf(sizes.blockBytes());
        oldBits = Fifo.of("old_bits", reader.bits().only(Stream.DATA), depthFor(words))
                .stage("old_word");
        return new Recalled(CombinerSides.loading(reader.fills(), sizes.shape().sides()), reader.flags());
    }

    @Override
    public Stream withOldBytes(Stream slots) {
        return RecordReader.bytes(slots, SoftLayout.WORD, beats -> Objects.requireNonNull(oldBits));
    }

    /** A record leaves in one piece, so the sums of later blocks wait for the bits of this one. */
    @Override
    public Stream keep(Stream jobs, Stream sums, Stream bytes, Stream flags) {
        Stream waiting = Fifo.of("new_sums", sums.only(Stream.DATA, Stream.LAST), queuedWords(sizes))
                .delay("new_sums_read")
                .slice("new_sum");
        // A block's flag follows its bytes, which start only once the job before has ended.
        Value flag = Value.concat(flags.data().extend(Byte.SIZE), jobs.get(BlockCombiner.SCALE));
        Stream record = RecordWriter.of(waiting, bytes, flags.with(Stream.DATA, flag));
        Signal complete = io.circuit().reg("record_complete", 1).init(0);
        Stream words = record.passWhen("recorded", jobs.valid().and(complete.not()));
        write(words.with(jobs.fields())
                .with(Stream.DATA, record.data())
                .with(Stream.LAST, record.last().and(jobs.last())));
        Stream ended = jobs.passWhen("ended", complete);
        complete.set(complete.choose(ended.fire().not(), words.fire().and(record.last())));
        return ended;
    }

    private Stream read(Stream slots) {
        Stream.Sides kinds = slots.split(slots.get(buffers.fresh()), "cleared", "replayed");
        Stream replayed = io.input(ports.in()).cutTo("old", kinds.others());
        Stream words = replayed.merge("fetched", kinds.chosen().with(Stream.DATA, replayed.data()));
        return words.with(
                Stream.DATA,
                replayed.data()
                        .onlyIf(slots.get(buffers.fresh()).or(slots.bad()).not()));
    }

    private void write(Stream words) {
        Value kept = words.get(ProcessGate.REFUSED).not();
        Value count = Value.constant(SoftLayout.WORD, Value.bitsFor(SoftLayout.WORD));
        io.output(
                ports.out(),
                words.with(Stream.DATA, words.data().onlyIf(kept))
                        .with(Stream.COUNT, count.onlyIf(kept))
                        .filter(kept.or(words.last())));
    }

    /** The words of the queue in which sums wait for their record's turn. */
    static int queuedWords(ReceiverSizes sizes) {
        return depthFor(sizes.blocksAhead() * sizes.blockWords());
    }

    private static int depthFor(int words) {
        return 1 << Value.bitsFor(words - 1L);
    }
}
