package io.harqgen.hdlgen;

import io.harqgen.hdlgen.compiler.netlist.Origin;
import io.harqgen.model.InputException;
import io.harqgen.model.Internal;

/** A mistake in a hardware description. The message starts with the Java file and line that made it. */
public final class HdlException extends InputException {
    private static final long serialVersionUID = 1L;

    /** A mistake made by the calling description. */
    public HdlException(String problem) {
        this(Origin.ofCaller(), problem);
    }

    @Internal
    public HdlException(Origin origin, String problem) {
        super(origin + ": " + problem);
    }
}
