package io.harqgen.hdlgen.cores.ldpc.decoder;

import io.harqgen.hdlgen.dsl.Bundle;
import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Ram;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Flow;
import io.harqgen.hdlgen.stream.StreamField;

/**
 * The signs of each information column's last totals, in a bank for each block that waits to leave. A word is kept in
 * the rotation of the row that wrote it, with that above it.
 */
final class DecisionStore {
    /** Of a result: the bank with its decisions. */
    static final StreamField<Value> BANK = StreamField.bits("bank");

    /** The unloader's side, which all engines share. A word comes after two clocks with {@code moves}. */
    record Reader(Value address, Value moves) implements Bundle<Reader> {
        @Override
        public Reader across(Crossing crossing) {
            return new Reader(crossing.along("address", address), crossing.along("moves", moves));
        }
    }

    private DecisionStore() {}

    static int addressBits(LdpcShape shape) {
        return LdpcShape.bitsBelow(shape.banks()) + wordBits(shape);
    }

    /** Where a bank has the word of some totals' {@link EntryFields#ADDRESS}. */
    static Value address(LdpcShape shape, Value bank, Value totals) {
        return Value.concat(totals.resize(wordBits(shape)), bank);
    }

    /** Whether some totals are their column's last of a pass that is judged. */
    static Value decides(Flow words) {
        return words.valid().and(words.get(EntryFields.JUDGES)).and(words.get(EntryFields.CLOSES));
    }

    /** What is kept of some totals. */
    static Value word(LdpcShape shape, Flow words) {
        return Value.concat(shape.split(words.data()).map(Value::top).toValue(), words.get(EntrySequencer.ROTATION));
    }

    /** Stores the words that {@link #decides}, and gives the reader's. */
    static Value of(LdpcShape shape, Flow words, Value bank, Reader reader) {
        Circuit m = words.circuit();
        Value word = word(shape, words);
        Ram ram = m.ram("signs", word.width(), 1 << addressBits(shape));
        ram.write(address(shape, bank, words.get(EntryFields.ADDRESS)), word, decides(words));
        return m.reg("fetched", ram.read("word", reader.address, reader.moves), reader.moves);
    }

    private static int wordBits(LdpcShape shape) {
        return LdpcShape.bitsBelow(shape.codes().largestGraph().informationColumns() * shape.words());
    }
}
