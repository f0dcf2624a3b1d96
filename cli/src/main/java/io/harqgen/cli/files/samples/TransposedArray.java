package io.harqgen.cli.files.samples;

import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.util.Arrays;

/** The bytes of an array that is stored in Fortran order, given in C order through a cache of fixed size. */
final class TransposedArray extends InputStream {
    private static final int BLOCK_BYTES = 1024;

    /** A prime, so that columns a power of two apart do not share a slot. */
    private static final int SLOTS = 8191;

    private final FileChannel file;
    private final long start;
    private final long[] axes;
    private final int elementBytes;
    private final long length;
    private final byte[] cache = new byte[SLOTS * BLOCK_BYTES];
    private final long[] blockInSlot = new long[SLOTS];
    private long position;
    private long elementStart;

    /** The array whose data begins at {@code start}. */
    TransposedArray(FileChannel file, long start, NpyHeader header) {
        this.file = file;
        this.start = start;
        axes = header.longAxes().stream().mapToLong(Long::longValue).toArray();
        elementBytes = header.parts() * header.type().bytes();
        length = header.dataBytes();
        Arrays.fill(blockInSlot, -1);
    }

    @Override
    public int read() throws IOException {
        if (position == length) {
            return -1;
        }
        long within = position % elementBytes;
        if (within == 0) {
            elementStart = storedIndex(position / elementBytes) * elementBytes;
        }
        position++;
        return storedByte(elementStart + within);
    }

    @Override
    public int read(byte[] target, int offset, int wanted) throws IOException {
        int count = (int) Math.min(wanted, length - position);
        for (int k = 0; k < count; k++) {
            target[offset + k] = (byte) read();
        }
        return count == 0 && wanted > 0 ? -1 : count;
    }

    private long storedIndex(long index) {
        long stored = 0;
        long rest = index;
        for (int axis = axes.length - 1; axis >= 0; axis--) {
            stored = stored * axes[axis] + rest % axes[axis];
            rest /= axes[axis];
        }
        return stored;
    }

    private int storedByte(long offset) throws IOException {
        long block = offset / BLOCK_BYTES;
        int slot = (int) (block % SLOTS);
        if (blockInSlot[slot] != block) {
            Channels.newInputStream(file.position(start + block * BLOCK_BYTES))
                    .readNBytes(cache, slot * BLOCK_BYTES, BLOCK_BYTES);
            blockInSlot[slot] = block;
        }
        return Byte.toUnsignedInt(cache[slot * BLOCK_BYTES + (int) (offset % BLOCK_BYTES)]);
    }
}
