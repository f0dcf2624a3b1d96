package io.harqgen.model.hsdpa;

import io.harqgen.model.InputException;
import io.harqgen.model.bits.Permutation;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Where a packet's header, its data and the DTX marks that fill up the data lie in its radio frames.
 *
 * @param headerLength the header's bits
 * @param length the data's bits
 * @param capacity the places for data and marks
 * @param frames the radio frames, each of which has an equal run of the header and then one of those places
 */
public record RadioFrames(int headerLength, int length, int capacity, int frames) {
    public RadioFrames {
        if (headerLength < 1 || length < 1 || frames < 1) {
            throw new InputException("a packet needs a header, data and a radio frame; give 1 or more of each");
        }
        if (length > capacity) {
            throw new InputException("the data's %d bits do not fit capacity=%d; raise it, or rate match to fewer bits"
                    .formatted(length, capacity));
        }
        requireEqualRuns("header-length", headerLength, frames);
        requireEqualRuns("capacity", capacity, frames);
    }

    /** The places in all the radio frames. */
    public int size() {
        return headerLength + capacity;
    }

    /** The items of all the radio frames, with 0 for a mark. */
    public int[] join(int[] header, int[] data) {
        if (header.length != headerLength || data.length != length) {
            throw new InputException("the header has %d items and the data %d; give %d and %d"
                    .formatted(header.length, data.length, headerLength, length));
        }
        int[] packet = Arrays.copyOf(header, size());
        System.arraycopy(data, 0, packet, headerLength, length);
        return order().apply(packet);
    }

    /** A 1 for each place that holds a mark. */
    public int[] marks() {
        return Arrays.stream(order().sources())
                .map(source -> source < headerLength + length ? 0 : 1)
                .toArray();
    }

    /** The header among the items of all the radio frames. */
    public int[] header(int[] items) {
        return Arrays.copyOf(packet(items), headerLength);
    }

    /** The data among them, without the marks' places. */
    public int[] data(int[] items) {
        return Arrays.copyOfRange(packet(items), headerLength, headerLength + length);
    }

    private int[] packet(int[] items) {
        if (items.length != size()) {
            throw new InputException("there are %d values, but header-length and capacity make %d; give one for each"
                    .formatted(items.length, size()));
        }
        return order().undo(items);
    }

    /** From header, data and marks, one after another, to the order of sending. */
    private Permutation order() {
        Permutation interleaver = BlockInterleaver.permutation(BlockInterleaver.UMTS_COLUMNS, capacity);
        return Permutation.of(IntStream.range(0, frames)
                .flatMap(frame -> IntStream.concat(
                        run(frame, headerLength),
                        run(frame, capacity).map(place -> headerLength + interleaver.source(place))))
                .toArray());
    }

    private IntStream run(int frame, int total) {
        return IntStream.range(total / frames * frame, total / frames * (frame + 1));
    }

    private static void requireEqualRuns(String name, int total, int frames) {
        if (total % frames != 0) {
            throw new InputException(
                    "%s=%d cannot be cut into %d equal runs; use a multiple of frames".formatted(name, total, frames));
        }
    }
}
