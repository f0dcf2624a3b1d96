package io.harqgen.hdlgen.cores.ldpc.decoder;

import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Ram;
import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.dsl.Vec;
import io.harqgen.hdlgen.stream.Flow;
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
    private final Signal lent;
    private final Signal oldest;
    private final Value word;

    /** For the rests of the {@link MinimumFinder}. Call both methods once. */
    RestQueue(LdpcShape shape, Flow rests) {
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
        m.when(pushes, () -> m.assertThat(newest.plus(1).ne(oldest), "the queue of rests has room"));
        address = m.wire("read_address", ram.addressWidth());
        moves = m.wire("read_moves", 1);
        lent = m.wire("lent", 1);
        word = m.reg("fetched", ram.read("word", address, moves), moves);
    }

    /** Takes the oldest entry for each beat, and adds its {@link EntryFields#ADDRESS} and its rests as {@code data}. */
    Flow popped(Flow beats) {
        m.when(beats.valid(), () -> {
            oldest.set(oldest.plus(1));
            m.assertThat(lent.not(), "nothing is decoded while the queue holds a block");
        });
        int bits = shape.lanes() * shape.totalBits();
        return beats.next("popping")
                .next("popped")
                .with(EntryFields.ADDRESS, word.dropLow(bits))
                .with(Stream.DATA, word.low(bits));
    }

    /** The copy's decisions at each {@link EntryFields#ADDRESS}. */
    Stream signs(Stream reads, Value holdsBlock) {
        lent.set(holdsBlock);
        address.set(lent.choose(
                reads.get(EntryFields.ADDRESS).resize(ram.addressWidth()), oldest.extend(ram.addressWidth())));
        moves.set(reads.ready().or(lent.not()));
        Vec totals = shape.split(word.low(shape.lanes() * shape.totalBits()));
        return reads.delay("read")
                .delay("fetched")
                .with(Stream.DATA, totals.map(Value::top).toValue());
    }
}
