package io.harqgen.hdlgen.cores.harq;

import io.harqgen.hdlgen.dsl.Arithmetic;
import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Ram;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.dsl.Vec;
import io.harqgen.hdlgen.stream.Flow;
import io.harqgen.hdlgen.stream.MultiBuffer;
import io.harqgen.hdlgen.stream.ReadModifyWrite;
import io.harqgen.hdlgen.stream.Stream;
import java.util.List;
import java.util.stream.IntStream;

/** Banks of sums, to which an LLR is added in every clock, even when LLRs for one sum follow each other directly. */
final class SoftBuffer {

    private final Circuit m;

    private final int softBits;
    private final Value busy;
    private final Value words;

    /**
     * A memory that takes one operation in each clock where {@code valid} holds.
     *
     * @param operation fields: {@code clears} for a word of every bank, or else bank and data to add; and address
     * @param reading gives the read port to {@code readAddress}; only while it is not {@link #busy}
     */
    SoftBuffer(
            Stream operation, int banks, int depth, int softBits, Value reading, Value readAddress, Value readEnable) {
        m = operation.circuit();

        this.softBits = softBits;
        Flow asked = Flow.of(operation).next("asked");
        Value address = m.wire("port_address", reading.choose(readAddress, asked.get(MultiBuffer.PLACE)));
        List<Ram> rams = IntStream.range(0, banks)
                .mapToObj(bank -> m.ram("bank" + bank, softBits, Math.max(2, depth)))
                .toList();
        Vec stored = Vec.of(
                banks,
                bank -> rams.get(bank)
                        .read("word" + bank, address, readEnable.or(reading.not()))
                        .asSigned());

        var loop = new ReadModifyWrite(
                "sum", asked, own -> Value.concat(own.get(SoftCombiner.BANK), own.get(MultiBuffer.PLACE)), 0);
        Flow read = loop.beside(stored.get(0));
        Value latest = loop.latest(stored.get(read.get(SoftCombiner.BANK)));
        Flow adding = loop.beside(latest);
        Value clears = adding.get(SoftCombiner.CLEARS);
        Flow writes = loop.write(clamped(latest, adding.data()).onlyIf(clears.not()));
        for (int bank = 0; bank < banks; bank++) {
            Flow own = adding.filter(clears.or(adding.get(SoftCombiner.BANK).eq(bank)))
                    .at("write" + bank, writes.stage());
            rams.get(bank).write(writes.get(MultiBuffer.PLACE), writes.get(ReadModifyWrite.WORD), own.valid());
        }
        List<Value> underWay = List.of(
                operation.valid(),
                asked.valid().timeless(),
                read.valid().timeless(),
                adding.valid().timeless());
        busy = m.reg("busy", Arithmetic.any(underWay)).init(0);
        words = Value.concat(stored.items()).timeless();
    }

    /** Whether an operation from before this clock has yet to be written. */
    Value busy() {
        return busy;
    }

    /** The word read from each bank. */
    Value words() {
        return words;
    }

    /** The lowest two's complement value is left out, so that the limits are symmetrical. */
    private Value clamped(Value sum, Value llr) {
        int width = Math.max(softBits, llr.width()) + 1;
        Value total = m.wire("total", sum.extend(width).plus(llr.extend(width)));
        long limit = (1L << (softBits - 1)) - 1;
        Value upper = total.asUnsigned().dropLow(softBits - 1);
        Value fits = upper.eq(0)
                .or(upper.not().eq(0).and(total.asUnsigned().low(softBits - 1).ne(0)));
        return fits.choose(total.low(softBits), total.top().choose(sum.like(-limit), sum.like(limit)));
    }
}
