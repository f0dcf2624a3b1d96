package io.harqgen.hdlgen.cores.control;

import io.harqgen.hdlgen.core.Port;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import io.harqgen.model.bits.Crc;
import io.harqgen.model.frame.Field;
import io.harqgen.model.qam.Modulation;

/** The fields of a job for a control channel: one message. */
public final class ControlJob {
    /** A. */
    public static final StreamField<Value> MESSAGE_BITS = StreamField.bits("message_bits");
    /** G. */
    public static final StreamField<Value> SENT_BITS = StreamField.bits("sent_bits");
    /** The highest lane in use in a full beat of coded bits or LLRs. */
    public static final StreamField<Value> TOP_LANE = StreamField.bits("top_lane");
    /** The message takes a {@code ShortCode}. */
    public static final StreamField<Value> SHORT = StreamField.flag("is_short");
    /** The last bit that is sent belongs to no block, and is 0. */
    public static final StreamField<Value> ENDS_SPARE = StreamField.flag("ends_spare");
    /** The threshold of {@code ShortCode#decode}. Without this field every short message passes. */
    public static final StreamField<Value> DTX = StreamField.bits("dtx_threshold");

    /** On the last bit of a decoded message: what its receiver says of it, such as that it passed. */
    public static final StreamField<Value> VERDICT = StreamField.bits("verdict");

    private ControlJob() {}

    /** A port with one QPSK symbol in each beat, as the downlink's control channels have. */
    public static Port qpskPort(Field field) {
        return Port.of(field).withLanes(Modulation.QPSK.bits());
    }

    /** Some settings with the fields of such a channel, whose every message is one block with a CRC. */
    public static Stream downlink(Stream settings, Crc crc) {
        return ControlBlock.whole(settings, crc)
                .with(TOP_LANE, Value.TRUE)
                .with(SHORT, Value.FALSE)
                .with(ENDS_SPARE, Value.FALSE)
                .with(Placeholders.HAS_X, Value.FALSE)
                .with(Placeholders.HAS_Y, Value.FALSE);
    }
}
