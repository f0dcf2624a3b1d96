package io.harqgen.hdlgen.cores.control;

import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.MultiBuffer;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import io.harqgen.hdlgen.stream.Walk;

/** What each of a block's K bits is for: the message, padding or the CRC. */
public final class BlockSlots {
    public static final StreamField<Value> IN_MESSAGE = StreamField.flag("in_message");
    /** The last bit of the whole message. */
    public static final StreamField<Value> ENDS_MESSAGE = StreamField.flag("ends_message");

    public static final StreamField<Value> IN_CRC = StreamField.flag("in_crc");
    /** The bit of the CRC's mask; 0 elsewhere. */
    public static final StreamField<Value> INVERTED = StreamField.flag("masked");

    private BlockSlots() {}

    /** For each {@link ControlBlock}, K beats with their {@link MultiBuffer#PLACE} and the fields above. */
    public static Stream of(Stream blocks) {
        Value bits = blocks.get(ControlBlock.BITS);
        var walk = new Walk("slots", blocks);
        Signal slot = walk.reg("slot", bits.like(0));
        Signal later = walk.reg("later", bits.minus(1));
        Signal pastMessage = walk.reg("past_message", Value.FALSE);
        Signal leadingZero = walk.reg("leading_zero", blocks.get(ControlBlock.LEADING_ZERO));
        Value atTop = slot.eq(walk.get(ControlBlock.MESSAGE_TOP));
        walk.eachStep(() -> {
            slot.set(slot.plus(1));
            later.set(later.minus(1));
            pastMessage.set(pastMessage.or(atTop));
            leadingZero.set(0);
        });
        Stream slots = walk.until(Value.FALSE, later.eq(1));
        Value mask = slots.get(ControlBlock.CRC_MASK);
        return slots.with(MultiBuffer.PLACE, slot)
                .with(IN_MESSAGE, pastMessage.or(leadingZero).not())
                .with(ENDS_MESSAGE, atTop.and(slots.get(ControlBlock.FINAL)))
                .with(IN_CRC, later.lt(slots.get(ControlBlock.CRC_BITS).extend(later.width())))
                .with(INVERTED, mask.shiftRight(later).bit(0))
                .stage("slot");
    }
}
