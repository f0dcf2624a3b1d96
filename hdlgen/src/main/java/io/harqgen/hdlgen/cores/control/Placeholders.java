package io.harqgen.hdlgen.cores.control;

import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import io.harqgen.model.control.ShortCode;

/** Where a message of 1 or 2 bits has the {@link Placeholder}s x and y in each of its symbols. */
public final class Placeholders {
    /** Lanes 2 and up are x. */
    public static final StreamField<Value> HAS_X = StreamField.flag("has_x");
    /** Lane 1 is y. */
    public static final StreamField<Value> HAS_Y = StreamField.flag("has_y");

    private Placeholders() {}

    /** The beats with both flags, for a message of some bits. */
    public static Stream of(Stream beats, Value bits) {
        return beats.with(HAS_X, hasX(bits)).with(HAS_Y, hasY(bits));
    }

    public static Value hasX(Value bits) {
        return bits.ne(0).and(bits.le(ShortCode.MOST_WITH_PLACEHOLDERS));
    }

    public static Value hasY(Value bits) {
        return bits.eq(1);
    }
}
