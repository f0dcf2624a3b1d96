package io.harqgen.hdlgen.cores.harq;

import io.harqgen.hdlgen.core.CoreIo;
import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Fifo;
import io.harqgen.hdlgen.stream.Serial;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.model.frame.Setting;
import io.harqgen.model.harq.SoftLayout;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Soft buffers as records in the {@link SoftLayout}, which come in on one port and go out on another. */
final class ExternalStore implements SoftStore {
    private final CoreIo io;
    private final TransportSettings.SoftPorts ports;
    private final Setting<Boolean> fresh;
    private final ReceiverSizes sizes;
    private @Nullable Stream oldBits;

    ExternalStore(CoreIo io, TransportSettings.SoftPorts ports, Setting<Boolean> fresh, ReceiverSizes sizes) {
        this.io = io;
        this.ports = ports;
        this.fresh = fresh;
        this.sizes = sizes;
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
        oldBits = queued("old_bits", reader.bits().only(Stream.DATA), words).stage("old_word");
        Stream fills = reader.fills();
        Value side = Serial.counter(
                io.circuit(), "side", sizes.shape().sides(), fills.fire().and(fills.last()));
        return new Recalled(fills.with(CombinerSides.SIDE, side), reader.flags());
    }

    @Override
    public Stream withOldBytes(Stream slots) {
        return RecordReader.bytes(slots, Objects.requireNonNull(oldBits));
    }

    /** A record leaves in one piece, so the sums of later blocks wait for the bits of this one. */
    @Override
    public Stream keep(Stream jobs, Stream sums, Stream bytes, Stream flags) {
        Stream waiting = queued(
                        "new_sums", sums.only(Stream.DATA, Stream.LAST), sizes.blocksAhead() * sizes.blockWords())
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
        Stream.Sides kinds = slots.split(slots.get(fresh), "cleared", "replayed");
        Stream replayed = io.input(ports.in()).cutTo("old", kinds.others());
        Stream words = replayed.merge("fetched", kinds.chosen().with(Stream.DATA, replayed.data()));
        return words.with(
                Stream.DATA,
                replayed.data().onlyIf(slots.get(fresh).or(slots.bad()).not()));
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

    private static Stream queued(String name, Stream words, int room) {
        return Fifo.of(name, words, 1 << Value.bitsFor(room - 1L));
    }
}
