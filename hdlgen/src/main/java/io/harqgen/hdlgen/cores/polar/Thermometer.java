package io.harqgen.hdlgen.cores.polar;

import io.harqgen.hdlgen.dsl.Value;

/** A power of two held as the ones below it, which masks an index with no decoding. */
final class Thermometer {
    private Thermometer() {}

    /** The ones from a value's highest down. */
    static Value covering(Value value) {
        return Value.concat(value.width(), bit -> value.dropLow(bit).ne(0));
    }

    /** The power itself, in one more bit. */
    static Value power(Value ones) {
        return doubled(ones).and(ones.extend(ones.width() + 1).not());
    }

    /** The ones below twice the power, in one more bit. */
    static Value doubled(Value ones) {
        return Value.concat(Value.TRUE, ones);
    }
}
