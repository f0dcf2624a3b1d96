package io.harqgen.hdlgen.cores.harq;

import io.harqgen.hdlgen.dsl.Arithmetic;
import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Ram;
import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.MultiBuffer;
import io.harqgen.hdlgen.stream.Stream;
import java.util.List;
import java.util.stream.IntStream;

/** Banks of sums, to which an LLR is added in every clock, even when LLRs for one sum follow each other directly. */
final class SoftBuffer {

    private final Circuit m;

    private final int softBits;
    private final Value busy;
    private final Value words;

    /** One operation at one step of the pipeline. */
    private record Step(Value valid, Value clears, Value bank, Value address, Value llr) {
        Step after(Circuit m, String name) {
            return new Step(
                    m.reg(name + "_valid", valid).init(0),
                    m.reg(name + "_clears", clears),
                    m.reg(name + "_bank", bank),
                    m.reg(name + "_address", address),
                    m.reg(name + "_llr", llr));
        }

        Value meets(Step earlier) {
            return earlier.valid.and(bank.eq(earlier.bank)).and(address.eq(earlier.address));
        }
    }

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
        operation.readyWhen(Value.TRUE);
        Step asked = new Step(
                        operation.valid(),
                        operation.get(SoftCombiner.CLEARS),
                        operation.get(SoftCombiner.BANK),
                        operation.get(MultiBuffer.PLACE),
                        operation.data())
                .after(m, "asked");
        Step read = asked.after(m, "read");
        Step chosen = read.after(m, "chosen");
        Step added = chosen.after(m, "added");
        Signal sum = m.signedReg("sum", softBits);

        Value address = m.wire("port_address", reading.choose(readAddress, asked.address));
        List<Value> stored = IntStream.range(0, banks)
                .mapToObj(bank -> {
                    Ram ram = m.ram("bank" + bank, softBits, Math.max(2, depth));
                    ram.write(
                            added.address,
                            sum,
                            m.reg("write" + bank, chosen.valid.and(chosen.clears.or(chosen.bank.eq(bank))))
                                    .init(0));
                    return ram.read("word" + bank, address, readEnable.or(reading.not()))
                            .asSigned();
                })
                .toList();

        // The three operations before this one have not reached the RAM in time, so their sums are passed on directly.
        Value oneBack = m.reg("follows_one", m.reg("meets_one", asked.meets(read)));
        Value twoBack = m.reg("meets_two", asked.meets(chosen));
        Value threeBack = m.reg("meets_three", asked.meets(added));
        Value before = m.reg(
                "sum_before", twoBack.choose(sum, threeBack.choose(m.reg("written", sum), read.bank.select(stored))));
        sum.set(clamped(oneBack.choose(sum, before), chosen.llr).onlyIf(chosen.clears.not()));
        busy = m.reg("busy", Arithmetic.any(List.of(operation.valid(), asked.valid, read.valid, chosen.valid)))
                .init(0);
        words = Value.concat(stored);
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
