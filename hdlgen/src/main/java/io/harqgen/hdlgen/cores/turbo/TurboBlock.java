package io.harqgen.hdlgen.cores.turbo;

import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;

/** The fields of a job that describes one block. They hold still while it is decoded. */
public final class TurboBlock {
    /** The steps in a segment, less one. */
    public static final StreamField<Value> LAST_OFFSET = StreamField.bits("last_offset");

    /** The segments in use, less one: 1, 3, 7 or 15. */
    public static final StreamField<Value> LAST_SEGMENT = StreamField.bits("last_segment");

    /** The block's size is odd, so its first step is a known 0 that is neither loaded nor given out. */
    public static final StreamField<Value> ODD = StreamField.flag("odd");

    public static final StreamField<Value> ITERATIONS = StreamField.bits("iterations");
    public static final StreamField<Value> EARLY = StreamField.flag("early");

    /** Which of the buffers holds it. */
    static final StreamField<Value> BUFFER = StreamField.flag("buffer");

    /** The LLRs of the binary code's tail, those of encoder 1 lowest. */
    static final StreamField<Value> TAIL = StreamField.bits("tail");

    private TurboBlock() {}

    static Value usesEngine(Stream block, int engine) {
        return engine == 0 ? Value.TRUE : block.get(LAST_SEGMENT).bit(Value.bitsFor(engine));
    }
}
