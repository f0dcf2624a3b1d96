package io.harqgen.hdlgen.cores.control;

import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.StreamField;

/** The fields of a job for a control channel: one message. */
public final class ControlJob {
    /** A. */
    public static final StreamField<Value> MESSAGE_BITS = StreamField.bits("message_bits");
    /** G. */
    public static final StreamField<Value> SENT_BITS = StreamField.bits("sent_bits");
    /** The highest lane in use in a full beat of coded bits or LLRs. */
    public static final StreamField<Value> TOP_LANE = StreamField.bits("top_lane");
    /** The message takes a {@link ShortCode}. */
    public static final StreamField<Value> SHORT = StreamField.flag("is_short");
    /** The last bit that is sent belongs to no block, and is 0. */
    public static final StreamField<Value> ENDS_SPARE = StreamField.flag("ends_spare");
    /** The threshold of {@link ShortCode#decode}. */
    public static final StreamField<Value> DTX = StreamField.bits("dtx_threshold");

    private ControlJob() {}
}
