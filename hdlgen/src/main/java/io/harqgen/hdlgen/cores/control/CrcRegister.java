package io.harqgen.hdlgen.cores.control;

import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Slots;
import io.harqgen.hdlgen.stream.Stream;

/** The CRC of a block, a bit at a time. It moves with some {@link BlockSlots}, and starts again after their last. */
public final class CrcRegister {
    private final Stream slots;
    private final Signal remainder;

    public CrcRegister(String name, Stream slots) {
        this.slots = slots;
        Value start = slots.get(ControlBlock.CRC_START);
        remainder = slots.circuit().reg(name, start.width()).init(start);
    }

    /** The bit that belongs in a slot of the CRC. */
    public Value expected() {
        return remainder.top().xor(slots.get(BlockSlots.INVERTED));
    }

    /** Takes the bit of each slot. */
    public void absorb(Value bit) {
        Value next = remainder
                .shiftLeft(1)
                .xor(slots.get(ControlBlock.CRC_TAPS).onlyIf(expected().xor(bit)));
        slots.circuit()
                .when(slots.fire(), () -> remainder.set(slots.last().choose(slots.get(ControlBlock.CRC_START), next)));
    }

    /** The {@link BlockSlots} of each block with their bits, from exactly those of its message. */
    public static Stream appended(Stream blocks, Stream message) {
        return blocks.circuit()
                .module("crc", "Pads the message, and appends its CRC.", () -> withCrc(BlockSlots.of(blocks), message));
    }

    private static Stream withCrc(Stream slots, Stream message) {
        Value takes = slots.get(BlockSlots.IN_MESSAGE);
        Stream filled = Slots.take("filled", slots, message, takes, Value.TRUE);
        var crc = new CrcRegister("remainder", filled);
        Value bit = filled.circuit()
                .wire(
                        "checked_bit",
                        filled.get(BlockSlots.IN_CRC)
                                .choose(crc.expected(), filled.data().and(takes)));
        crc.absorb(bit);
        return filled.with(Stream.DATA, bit).slice("checked");
    }
}
