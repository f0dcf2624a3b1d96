package io.harqgen.hdlgen.core.bus;

import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.dsl.Vec;

/** Between a bus word and its units in time order, the earliest lowest. */
final class ByteOrder {
    private ByteOrder() {}

    /** Packed bits fill a byte from its top. This is its own inverse. */
    static Value swapped(Value word, RawLayout layout) {
        return layout.isBits()
                ? Vec.split(word, word.width() / Byte.SIZE).map(Value::reversed).toValue()
                : word;
    }
}
