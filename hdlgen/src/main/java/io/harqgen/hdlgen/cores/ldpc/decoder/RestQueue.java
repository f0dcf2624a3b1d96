package io.harqgen.hdlgen.cores.ldpc.decoder;

import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Ram;
import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.dsl.Vec;
import io.harqgen.hdlgen.stream.Serial;
import io.harqgen.hdlgen.stream.Stream;

/**
 * Keeps a group's rests until its minima are known. Once a block is decoded, the same RAM takes a copy of its
 * information columns, so that the next block can load while this one leaves.
 */
final class RestQueue {
    private final Circuit m;
    private final LdpcShape shape;
    private final Ram ram;
    private final Signal address;
    private final Signal moves;
    private final Signal oldest;
    private final Value word;

    /** For the rests of the {@link MinimumFinder}. Call both methods once. */
    RestQueue(LdpcShape shape, Stream rests) {
        m = rests.circuit();
        this.shape = shape;
        Value entry = Value.concat(rests.data(), rests.get(EntryFields.ADDRESS).low(shape.coreAddressBits()));
        int copied = shape.codes().largestGraph().informationColumns() * shape.words();
        ram = m.ram("rests", entry.width(), Math.max(1 << EntryFields.INDEX_BITS, copied));
        Value pushes = m.wire("pushes", rests.valid().and(rests.get(EntryFields.WRITES)));
        Value newest = Serial.counter(m, "newest", 1 << EntryFields.INDEX_BITS, pushes);
        Value unloads = rests.get(EntryFields.UNLOADS);
        ram.write(
                unloads.choose(
                        rests.get(EntryFields.ADDRESS).resize(ram.addressWidth()), newest.extend(ram.addressWidth())),
                entry,
                pushes.or(rests.valid().and(unloads)));
        oldest = m.reg("oldest", EntryFields.INDEX_BITS).init(0);
        address = m.wire("read_address", ram.addressWidth());
        moves = m.wire("read_moves", 1);
        word = m.reg("fetched", ram.read("word", address, moves), moves);
    }

    /**
     * Takes the oldest entry for each of some beats that never wait.
     *
     * @param later the same beats two clocks later, which get the entry's {@link EntryFields#ADDRESS} and {@code data}
     */
    Stream popped(Stream beats, Stream later) {
        m.when(beats.valid(), () -> oldest.set(oldest.plus(1)));
        int bits = shape.lanes() * shape.totalBits();
        return later.with(EntryFields.ADDRESS, word.dropLow(bits)).with(Stream.DATA, word.low(bits));
    }

    /** The copy's decisions at each {@link EntryFields#ADDRESS}, two delays later. Nothing is decoded while it is {@code lent}. */
    Stream signs(Stream reads, Value lent) {
        address.set(lent.choose(
                reads.get(EntryFields.ADDRESS).resize(ram.addressWidth()), oldest.extend(ram.addressWidth())));
        moves.set(reads.ready().or(lent.not()));
        Vec totals = shape.split(word.low(shape.lanes() * shape.totalBits()));
        return reads.delay("read")
                .delay("fetched")
                .with(Stream.DATA, totals.map(Value::top).toValue());
    }
}
