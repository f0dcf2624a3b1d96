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
     * The other user of the read port.
     *
     * @param active gives it the port; only while the memory is not {@link #busy}
     * @param fetches moves the words that were read into the register behind the RAMs
     */
    record ReadOut(Value active, Value address, Value reads, Value fetches) {}

    /**
     * A memory that takes one operation in each clock where {@code valid} holds.
     *
     * @param operation fields: {@code clears} for a word of every bank, or else bank and data to add; and address
     */
    SoftBuffer(Stream operation, int banks, int depth, int softBits, ReadOut out) {
        m = operation.circuit();

        this.softBits = softBits;
        Flow asked = Flow.of(operation).next("asked");
        Value address = m.wire("port_address", out.active.choose(out.address, asked.get(MultiBuffer.PLACE)));
        List<Ram> rams = IntStream.range(0, banks)
                .mapToObj(bank -> m.ram("bank" + bank, softBits, Math.max(2, depth)))
                .toList();
        Value reads = m.wire("reads", out.reads.or(out.active.not()));
        Value fetches = m.wire("fetches", out.fetches.or(out.active.not()));
        Vec read = Vec.of(
                banks,
                bank -> rams.get(bank).read("word" + bank, address, reads).asSigned());
        Vec stored = Vec.of(
                banks, bank -> read.get(0).stage().later(1).own(m.reg("fetched" + bank, read.get(bank), fetches)));

        var loop = new ReadModifyWrite(
                "sum", asked, own -> Value.concat(own.get(SoftCombiner.BANK), own.get(MultiBuffer.PLACE)), 0);
        Flow fetched = loop.beside(stored.get(0));
        Value latest = loop.latest(stored.get(fetched.get(SoftCombiner.BANK)));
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
                loop.beside(read.get(0)).valid().timeless(),
                fetched.valid().timeless(),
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
