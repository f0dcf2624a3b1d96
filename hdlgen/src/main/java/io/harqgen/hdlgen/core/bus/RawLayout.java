package io.harqgen.hdlgen.core.bus;

import io.harqgen.model.Internal;
import io.harqgen.model.frame.Field;
import java.util.List;

/**
 * How a port's items lie in the bytes of a raw file or a DMA buffer. The fields alternate item by item. Bits fill a byte
 * from its top. A word takes 1, 2 or 4 bytes, lowest first, and a bit among words takes one.
 */
@Internal
public record RawLayout(List<Field> fields) {
    /** Whether all fields are bits, which are packed. */
    public boolean isBits() {
        return fields.stream().allMatch(Field::isBits);
    }

    /** The bits that an item of a field takes. */
    public int storedBits(Field field) {
        return isBits() ? 1 : Math.max(Byte.SIZE, Integer.highestOneBit(2 * field.width() - 1));
    }

    /** The bits that an item of each field takes. */
    public int itemBits() {
        return fields.stream().mapToInt(this::storedBits).sum();
    }

    /** The wrapper moves data in units of this many bits: a power of two that divides an item and every bus word. */
    int unitBits() {
        return Math.min(Integer.SIZE, Integer.lowestOneBit(itemBits()));
    }

    int unitsAnItem() {
        return itemBits() / unitBits();
    }

    /** The units in a chunk, which is the least power of two that holds a byte and a beat of some lanes. */
    int chunkUnits(int lanes) {
        return Integer.highestOneBit(2 * Math.max(Byte.SIZE, lanes * itemBits()) - 1) / unitBits();
    }
}
