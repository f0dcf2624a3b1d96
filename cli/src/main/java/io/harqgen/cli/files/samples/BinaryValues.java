package io.harqgen.cli.files.samples;

import io.harqgen.model.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.OptionalLong;

/** Binary numbers, whose types take turns. */
final class BinaryValues implements Values {
    private final InputStream bytes;
    private final List<NumberType> types;
    private final OptionalLong count;
    private final long rowLength;
    private final double zero;
    private final byte[] buffer = new byte[1 << 16];
    private int start;
    private int end;
    private long taken;

    /**
     * Reads numbers from the stream's present place.
     *
     * @param count the numbers that the bytes must hold, if that is known
     * @param rowLength the numbers in a row, or 0 if there are no rows
     * @param zero the stored number that stands for 0
     */
    BinaryValues(InputStream bytes, List<NumberType> types, OptionalLong count, long rowLength, double zero) {
        this.bytes = bytes;
        this.types = types;
        this.count = count;
        this.rowLength = rowLength;
        this.zero = zero;
    }

    BinaryValues(InputStream bytes, List<NumberType> types) {
        this(bytes, types, OptionalLong.empty(), 0, 0);
    }

    /** The numbers in a file with no header, if its size is known. */
    static OptionalLong countIn(OptionalLong size, NumberType type) {
        if (size.isEmpty()) {
            return size;
        }
        if (size.getAsLong() % type.bytes() != 0) {
            throw cutOff(type);
        }
        return OptionalLong.of(size.getAsLong() / type.bytes());
    }

    @Override
    public boolean hasNext() throws IOException {
        boolean more = fill(1);
        if (count.isPresent() && more != (taken < count.getAsLong())) {
            throw new InputException("the file should hold %d numbers, but %s; copy or save it again"
                    .formatted(count.getAsLong(), more ? "goes on" : "is cut off after " + taken));
        }
        return more;
    }

    @Override
    public double next() throws IOException {
        NumberType type = types.get((int) (taken++ % types.size()));
        if (!fill(type.bytes())) {
            throw cutOff(type);
        }
        start += type.bytes();
        return type.read(buffer, start - type.bytes()) - zero;
    }

    @Override
    public boolean endsRow() {
        return rowLength > 0 && taken % rowLength == 0;
    }

    @Override
    public OptionalLong count() {
        return count;
    }

    private boolean fill(int wanted) throws IOException {
        while (end - start < wanted) {
            System.arraycopy(buffer, start, buffer, 0, end - start);
            end -= start;
            start = 0;
            int read = bytes.read(buffer, end, buffer.length - end);
            if (read < 0) {
                return false;
            }
            end += read;
        }
        return true;
    }

    private static InputException cutOff(NumberType type) {
        return new InputException("the file ends inside a number of " + type.bytes()
                + " bytes; it is cut off, or needs another --format");
    }
}
