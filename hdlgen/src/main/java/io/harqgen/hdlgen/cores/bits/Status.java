package io.harqgen.hdlgen.cores.bits;

import io.harqgen.model.frame.Field;

/** What a core says about a frame as a whole, in one beat on an output named {@code status}. */
public final class Status {
    /** 1 if the frame passed its check. */
    public static final Field OK = Field.bits("ok");

    private Status() {}
}
