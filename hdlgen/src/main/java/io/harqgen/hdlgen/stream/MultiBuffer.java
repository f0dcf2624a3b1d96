package io.harqgen.hdlgen.stream;

import io.harqgen.hdlgen.HdlException;
import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Ram;
import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Value;
import java.util.stream.IntStream;

/**
 * Banks of RAM that each hold a frame, written in one order and read in another. A bank passes to the reader in the
 * clock after its last write, and back in the clock after its last read, so two banks keep both sides busy.
 */
public final class MultiBuffer {
    /** The field that holds a word's place in its frame. */
    public static final String ADDRESS = "address";

    /** {@link #ADDRESS} as a typed field. */
    public static final StreamField<Value> PLACE = StreamField.of(ADDRESS);

    private final Circuit m;
    private final String name;
    private final int banks;
    private final Stream writes;
    private final Stream granted;
    private final Value writeBank;
    private final Value readBank;

    /**
     * Hands the banks back and forth. Add the memories, then take {@link #out}.
     *
     * @param writes beats with last; if they refuse a frame, it is refused when read
     * @param reads beats with last
     * @param banks a power of two
     */
    public MultiBuffer(String name, Stream writes, Stream reads, int banks) {
        if (Integer.bitCount(banks) != 1) {
            throw new HdlException("a multi-buffer has a power of two of banks, not " + banks);
        }
        m = writes.circuit();
        this.name = name;
        this.banks = banks;
        this.writes = writes;
        // A thermometer code: bit k is set while more than k banks hold a frame.
        Signal filled = m.reg(name + "_filled", banks).init(0);
        writes.readyWhen(filled.top().not());
        granted = reads.passWhen(name + "_read", filled.bit(0));
        Value stored = m.wire(name + "_stored", writes.fire().and(writes.last()));
        Value freed = m.wire(name + "_freed", granted.fire().and(reads.last()));
        m.when(
                        stored.and(freed.not()),
                        () -> filled.set(Value.concat(Value.TRUE, filled).low(banks)))
                .elseWhen(
                        freed.and(stored.not()),
                        () -> filled.set(filled.extend(banks + 1).dropLow(1)));
        writeBank = Serial.counter(m, name + "_write_bank", banks, stored);
        readBank = Serial.counter(m, name + "_read_bank", banks, freed);
    }

    /**
     * A buffer of one memory: the beats of {@code reads} with the stored word as data, one {@link Stream#delay} later.
     * Both streams have {@link #ADDRESS}.
     */
    public static Stream of(String name, Stream writes, Stream reads, int depth, int banks) {
        var buffer = new MultiBuffer(name, writes, reads, banks);
        Value word = buffer.memory("ram", depth, writes.get(ADDRESS), writes.data(), Value.TRUE, reads.get(ADDRESS));
        return buffer.out().with(Stream.DATA, word);
    }

    /** Adds a memory of {@code depth} words a bank, and returns the word read for each beat of {@link #out}. */
    public Value memory(
            String memoryName, int depth, Value writeAddress, Value data, Value writeIf, Value readAddress) {
        Ram ram = m.ram(name + "_" + memoryName, data.width(), Math.max(2, depth * banks));
        ram.write(place(ram, writeBank, writeAddress), data, writes.fire().and(writeIf));
        return ram.read(name + "_" + memoryName + "_word", place(ram, readBank, readAddress), granted.ready());
    }

    /** For the frame being read: what a value was on its last write. */
    public Value kept(String valueName, Value value) {
        return value.isConstant()
                ? value
                : readBank.select(IntStream.range(0, banks)
                        .mapToObj(k -> m.reg(
                                name + "_" + valueName + k,
                                value,
                                writes.ready().and(writeBank.eq(k))))
                        .toList());
    }

    /** The beats of the reads, one {@link Stream#delay} later. */
    public Stream out() {
        return granted.refusedIf(kept("refused", writes.bad())).delay(name + "_out");
    }

    /** The bank is the low part of the RAM address, so a depth that is no power of two wastes nothing. */
    private Value place(Ram ram, Value bank, Value address) {
        return (banks == 1 ? address : Value.concat(bank, address)).resize(ram.addressWidth());
    }
}
