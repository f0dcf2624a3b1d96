package io.harqgen.sim.bus;

import io.harqgen.hdlgen.core.Port;
import io.harqgen.hdlgen.core.bus.RawLayout;
import io.harqgen.model.frame.Frame;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** The bytes of frames on one port, one frame after another with no padding, as in a raw file. */
final class RawBytes {
    private final Port port;
    private final RawLayout layout;
    private final BitSet bits = new BitSet();
    private int length;

    RawBytes(Port port) {
        this.port = port;
        layout = new RawLayout(port.fields());
    }

    /** The items of each field that a frame has on a port. */
    static int items(Port port, Frame frame) {
        return port.fields().stream()
                .filter(frame::has)
                .mapToInt(field -> frame.get(field).length)
                .max()
                .orElse(0);
    }

    static long bits(Port port, Frame frame) {
        return (long) items(port, frame) * new RawLayout(port.fields()).itemBits();
    }

    RawBytes add(Frame frame) {
        int count = items(port, frame);
        List<int[]> columns = port.fields().stream()
                .map(field -> frame.has(field) ? frame.get(field) : new int[count])
                .toList();
        for (int item = 0; item < count; item++) {
            for (int column = 0; column < columns.size(); column++) {
                append(
                        columns.get(column)[item],
                        layout.storedBits(port.fields().get(column)));
            }
        }
        return this;
    }

    /** The bytes, with the low bits of {@code padding} in what is left of the last. */
    byte[] paddedWith(int padding) {
        append(padding, Math.floorMod(-length, Byte.SIZE));
        return Arrays.copyOf(bits.toByteArray(), length / Byte.SIZE);
    }

    private void append(int value, int width) {
        for (int bit = 0; bit < width; bit++, length++) {
            bits.set(layout.isBits() ? length ^ (Byte.SIZE - 1) : length, (value >> bit & 1) != 0);
        }
    }
}
