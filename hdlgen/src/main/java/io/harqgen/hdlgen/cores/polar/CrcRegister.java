package io.harqgen.hdlgen.cores.polar;

import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Stream;

/** The CRC of a block, a bit at a time. It moves with some {@link BlockSlots}, and starts again after their last. */
final class CrcRegister {
    private final Stream slots;
    private final Signal remainder;

    CrcRegister(String name, Stream slots) {
        this.slots = slots;
        Value start = slots.get(PolarBlock.CRC_START);
        remainder = slots.circuit().reg(name, start.width()).init(start);
    }

    /** The bit that belongs in a slot of the CRC. */
    Value expected() {
        return remainder.top().xor(slots.get(BlockSlots.INVERTED));
    }

    /** Takes the bit of each slot. */
    void absorb(Value bit) {
        Value next = remainder
                .shiftLeft(1)
                .xor(slots.get(PolarBlock.CRC_TAPS).onlyIf(expected().xor(bit)));
        slots.circuit()
                .when(slots.fire(), () -> remainder.set(slots.last().choose(slots.get(PolarBlock.CRC_START), next)));
    }
}
