package io.harqgen.hdlgen.cores.ldpc.decoder;

import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.model.nr.CheckArithmetic;

/**
 * A total or a rest with a message added, a stage after both.
 *
 * @param exact signed, and a bit wider than a total
 * @param frozen the total was at an end of its range, and stays there
 */
record TotalAdder(Value exact, Value frozen) {
    /** For a message as in {@link Messages}. */
    static TotalAdder of(CheckArithmetic levels, Value total, Value level, Value negative) {
        Circuit m = total.stage().circuit();
        int width = total.width() + 1;
        Value term = Value.concat(level, negative.repeat(width - level.width()));
        // The 1 that a negation adds enters as the carry.
        Value sum = Value.concat(Value.TRUE, total.asSigned().extend(width))
                .plus(Value.concat(negative, term))
                .dropLow(1);
        long half = 1L << (total.width() - 1);
        return new TotalAdder(
                m.reg("exact", sum.asSigned()),
                levels.freezes() ? m.reg("frozen", total.eq(half).or(total.eq(half - 1))) : Value.FALSE);
    }

    /** No message can turn a frozen total's sign, so the sum's tells the end in either case. */
    Value saturated() {
        int width = exact.width() - 1;
        Value negative = exact.top();
        Value atEnd = frozen.or(negative.xor(exact.bit(width - 1)));
        Value low = atEnd.choose(
                negative.not().repeat(width - 1), exact.asUnsigned().low(width - 1));
        return Value.concat(low, negative);
    }
}
