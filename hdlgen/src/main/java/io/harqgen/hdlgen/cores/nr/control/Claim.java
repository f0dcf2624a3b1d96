package io.harqgen.hdlgen.cores.nr.control;

import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.StreamField;
import java.util.Locale;

/** What lays claim to REs in each OFDM symbol, in the order in which it does so (TS 38.212 6.2.7). */
enum Claim {
    /** The reserved REs; or those of a HARQ-ACK of more than 2 bits, which then takes them all. */
    KEPT,
    ACK,
    CSI1,
    CSI2;

    private static final StreamField<Value> NEED = StreamField.bits("need");
    private static final StreamField<Value> COUNT = StreamField.bits("taken");
    private static final StreamField<Value> STEP = StreamField.bits("step");

    /** The REs that it still needs. */
    StreamField<Value> need() {
        return NEED.part(toString());
    }

    /** How many it takes in this symbol. */
    StreamField<Value> count() {
        return COUNT.part(toString());
    }

    /** That is not 0. */
    StreamField<Value> takesAny() {
        return COUNT.part(this + "_any");
    }

    /** The distance between them, among its candidates. */
    StreamField<Value> step() {
        return STEP.part(toString());
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
