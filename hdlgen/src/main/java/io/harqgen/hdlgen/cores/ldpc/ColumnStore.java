package io.harqgen.hdlgen.cores.ldpc;

import static io.harqgen.hdlgen.cores.ldpc.ColumnLayout.WORD;

import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Ram;
import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.MultiBuffer;
import io.harqgen.hdlgen.stream.Serial;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import java.util.function.BiFunction;

/**
 * The columns of two code blocks, in two copies so that both words of a window are read at once. Results share the write
 * port with the next block's words, and go first.
 *
 * <p>It takes the words of the {@link ColumnLoader} and the beats of the {@link TermSequencer}. It holds a term back until
 * its block is loaded and, if it waits, until all results are stored. It adds {@link #NEAR}, {@link #FAR} and {@code bad}.
 */
final class ColumnStore {
    /** The word in which a window starts. */
    static final StreamField<Value> NEAR = StreamField.bits("near");

    /** The word in which a window ends. */
    static final StreamField<Value> FAR = StreamField.bits("far");

    private static final StreamField<Value> BANK = StreamField.bits("bank");
    private static final int BANKS = 2;

    /** The RAM's own register, and one after it. */
    private static final int READ_DELAYS = 2;

    private final Circuit m;
    private final ColumnLayout layout;
    private final int depth;
    private final Signal resultDue;
    private final Signal resultAddress;
    private final Signal result;
    private final Stream out;

    /** A result comes back through {@link #writeBack}, {@code delays} after its last term is in {@link #out}. */
    ColumnStore(Stream loaded, Stream terms, ColumnLayout layout, int delays) {
        m = terms.circuit();
        this.layout = layout;
        depth = (layout.mostWords() * BANKS) << EncoderProgram.SLOT_BITS;
        resultDue = m.wire("result_due", 1);
        resultAddress = m.wire("result_address", Value.bitsFor(depth - 1L));
        result = m.wire("result", layout.width());

        // A thermometer code of the moves that the latest result has yet to make.
        Signal underWay = m.reg("result_under_way", READ_DELAYS + delays).init(0);
        Stream writes = banked("write_bank", loaded.passWhen("load", resultDue.not()));
        Value held = terms.get(StepSequencer.WAITS).and(underWay.bit(0));
        Stream reads = banked("read_bank", terms.passWhen("settled", held.not()));
        Stream read = new MultiBuffer("blocks", writes, reads, BANKS).out();
        Value begun = reads.fire().and(reads.get(StepSequencer.STORES));
        m.when(read.ready(), () -> underWay.set(underWay.shiftRight(1).or(begun.repeat(underWay.width()))));
        out = fetched(writes, reads, read);
    }

    Stream out() {
        return out;
    }

    /** Stores the data of {@code sums} in each clock in which {@code due} holds. */
    void writeBack(Stream sums, Value due) {
        resultDue.set(due);
        resultAddress.set(address(sums, StepSequencer.TARGET, WORD));
        result.set(sums.data());
    }

    private Stream fetched(Stream writes, Stream reads, Stream read) {
        Value address =
                m.wire("write_address", resultDue.choose(resultAddress, address(writes, ColumnLoader.SLOT, WORD)));
        Value data = m.wire("write_data", resultDue.choose(result, writes.data()));
        Value enable = m.wire("write_enable", resultDue.or(writes.fire()));
        BiFunction<String, StreamField<Value>, Value> copy = (name, word) -> {
            Ram ram = m.ram(name + "_copy", layout.width(), depth);
            ram.write(address, data, enable);
            return ram.read(name, address(reads, TermSequencer.SOURCE, word), read.ready());
        };
        Value near = copy.apply("near", TermSequencer.NEAR_WORD);
        Value far = layout.mostWords() == 1 ? near : copy.apply("far", TermSequencer.FAR_WORD);
        return read.with(NEAR, near).with(FAR, far).delay("fetched");
    }

    private Stream banked(String name, Stream beats) {
        return beats.with(BANK, Serial.counter(m, name, BANKS, beats.fire().and(beats.last())));
    }

    private Value address(Stream beats, StreamField<Value> slot, StreamField<Value> word) {
        return Value.concat(beats.get(slot), beats.get(BANK), beats.get(word)).low(resultAddress.width());
    }
}
