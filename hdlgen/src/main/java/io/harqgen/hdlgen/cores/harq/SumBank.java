package io.harqgen.hdlgen.cores.harq;

import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Ram;
import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Value;

/** A RAM of sums with a saturating adder. It takes an operation in every clock, even if all are for the same sum. */
final class SumBank {
    /** The clocks from an operation until the RAM has its result. */
    static final int CLOCKS = 5;

    /**
     * One operation at one step of the pipeline.
     *
     * @param loads the sum starts again from 0
     * @param term two's complement
     */
    record Operation(Value valid, Value loads, Value address, Value term) {
        Operation after(Circuit m, String name) {
            return new Operation(
                    m.reg(name + "_valid", valid).init(0),
                    m.reg(name + "_loads", loads),
                    m.reg(name + "_address", address),
                    m.reg(name + "_term", term));
        }

        Value follows(Operation earlier) {
            return loads.not().and(earlier.valid).and(address.eq(earlier.address));
        }
    }

    /** Lends the read port while {@code active}, during which the bank can load but not add. */
    record Reader(Value active, Value address, Value moves) {}

    private SumBank() {}

    /** The sum at the reader's address, two of its moves later. */
    static Value of(Circuit m, Operation operation, Reader reader, int depth, int softBits) {
        Operation asked = operation.after(m, "asked");
        Operation read = asked.after(m, "read");
        Operation fetched = read.after(m, "fetched");
        Operation chosen = fetched.after(m, "chosen");
        Operation added = chosen.after(m, "added");

        Signal sum = m.signedReg("sum", softBits);
        Ram ram = m.ram("sums", softBits, depth);
        ram.write(added.address, sum, added.valid);
        Value word = ram.read("word", reader.active.choose(reader.address, asked.address), reader.moves);
        Value stored = m.reg("stored", word.asSigned(), reader.moves);

        // The four operations before this one had not reached the RAM when it was read, so their sums are passed on.
        Value written = m.reg("written", sum);
        Value threeBack = m.reg("meets_three", asked.follows(chosen));
        Value fourBack = m.reg("meets_four", asked.follows(added));
        Value passedOn = m.reg("passed_on", threeBack.choose(sum, written.onlyIf(fourBack)));
        Value isStale = m.reg("is_stale", threeBack.or(fourBack).or(read.loads));
        Value twoBack = m.reg("meets_two", read.follows(chosen));
        Value oneBack = m.reg("meets_one", fetched.follows(chosen));
        Value before = m.reg("sum_before", twoBack.choose(sum, isStale.choose(passedOn, stored)));

        int width = Math.max(softBits, chosen.term.width()) + 1;
        Value outward = m.reg(
                "outward",
                fetched.term
                        .extend(width)
                        .minus(fetched.term.top().extend(width).asSigned()));
        sum.set(saturated(m, m.wire("latest", oneBack.choose(sum, before)), chosen.term, outward));
        return stored;
    }

    /**
     * The limits are symmetrical. A second adder with {@code outward}, a negative term less 1, overflows exactly when the
     * result passes one of them, so no comparison follows the carry chain.
     */
    private static Value saturated(Circuit m, Value sum, Value term, Value outward) {
        int bits = sum.width();
        long limit = (1L << (bits - 1)) - 1;
        Value upper = m.wire("probe", sum.extend(outward.width()).plus(outward))
                .asUnsigned()
                .dropLow(bits - 1);
        return upper.eq(0)
                .or(upper.not().eq(0))
                .choose(sum.plus(term.resize(bits)), term.top().choose(sum.like(-limit), sum.like(limit)));
    }
}
