package io.harqgen.hdlgen.stream;

import io.harqgen.hdlgen.HdlException;
import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Ram;
import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Value;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Banks of RAM that each hold a frame, written in one order and read in another. A bank passes to the reader in the
 * clock after its last write, and back in the clock after its last read, so two banks keep both sides busy.
 */
public final class MultiBuffer {
    /** The field that holds a word's place in its frame. */
    public static final String ADDRESS = "address";

    private MultiBuffer() {}

    /**
     * The beats of {@code reads} with the stored word added as data, one {@link Stream#delay} later.
     *
     * @param writes beats with address, data and last; if they refuse a frame, it is refused when read
     * @param reads beats with address and last
     * @param depth words in a bank
     * @param banks a power of two
     */
    public static Stream of(String name, Stream writes, Stream reads, int depth, int banks) {
        if (Integer.bitCount(banks) != 1) {
            throw new HdlException("a multi-buffer has a power of two of banks, not " + banks);
        }
        Circuit m = writes.circuit();
        return m.scope(name, () -> {
            // A thermometer code: bit k is set while more than k banks hold a frame.
            Signal filled = m.reg("filled", banks).init(0);
            writes.readyWhen(filled.top().not());
            Stream granted = reads.passWhen("read", filled.bit(0));
            Value stored = m.wire("stored", writes.fire().and(writes.last()));
            Value freed = m.wire("freed", granted.fire().and(reads.last()));
            m.when(
                            stored.and(freed.not()),
                            () -> filled.set(Value.concat(Value.TRUE, filled).low(banks)))
                    .elseWhen(
                            freed.and(stored.not()),
                            () -> filled.set(filled.extend(banks + 1).dropLow(1)));

            Value writeBank = bank(m, "write_bank", banks, stored);
            Value readBank = bank(m, "read_bank", banks, freed);
            Ram ram = m.ram("ram", writes.data().width(), Math.max(2, depth * banks));
            ram.write(place(ram, writeBank, writes, banks), writes.data(), writes.fire());
            Value word = ram.read("word", place(ram, readBank, reads, banks), granted.ready());

            List<Signal> refused = IntStream.range(0, banks)
                    .mapToObj(k ->
                            m.reg("refused" + k, writes.bad(), writes.ready().and(writeBank.eq(k))))
                    .toList();
            return granted.refusedIf(readBank.select(refused)).delay("out").with(Stream.DATA, word);
        });
    }

    private static Value bank(Circuit m, String name, int banks, Value step) {
        if (banks == 1) {
            return Value.FALSE;
        }
        Signal bank = m.reg(name, Value.bitsFor(banks - 1L)).init(0);
        m.when(step, () -> bank.set(bank.plus(1)));
        return bank;
    }

    /** The bank is the low part of the RAM address, so a depth that is no power of two wastes nothing. */
    private static Value place(Ram ram, Value bank, Stream beats, int banks) {
        Value address = beats.get(ADDRESS);
        return (banks == 1 ? address : Value.concat(bank, address)).resize(ram.addressWidth());
    }
}
