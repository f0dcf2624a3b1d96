package io.harqgen.model.circular;

import io.harqgen.model.InputException;
import java.util.Arrays;

/** Bit selection. */
final class CircularBuffer {
    /** A dummy or filler bit, which is never sent. */
    static final int NULL = -1;

    private CircularBuffer() {}

    /** {@code length} bits from {@code start} on, going round the first {@code ncb} places and skipping NULLs. */
    static int[] select(int[] buffer, int ncb, int start, int length) {
        if (Arrays.stream(buffer, 0, ncb).allMatch(bit -> bit == NULL)) {
            throw new InputException(
                    "the first ncb=%d places of the buffer hold no bit to send; raise ncb, or lower filler"
                            .formatted(ncb));
        }
        int[] out = new int[length];
        for (int place = start % ncb, count = 0; count < length; place = (place + 1) % ncb) {
            if (buffer[place] != NULL) {
                out[count++] = buffer[place];
            }
        }
        return out;
    }

    static void requireLimit(int ncb, int size) {
        if (ncb < 1 || ncb > size) {
            throw new InputException(
                    "ncb=%d is out of range for a buffer of %d places; use 1 to %d".formatted(ncb, size, size));
        }
    }
}
