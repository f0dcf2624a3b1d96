package io.harqgen.sim.rounds;

import io.harqgen.hdlgen.core.Variant;
import io.harqgen.model.frame.Field;
import io.harqgen.model.frame.Frame;
import io.harqgen.model.frame.Setting;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * What the codes of a setting that follows from the data mean, as far as the pool's frames show it.
 *
 * @param frames the shortest frame for each code, in the order of the codes; none if the data does not decide the setting
 */
record RoundSizes(Variant variant, Setting<?> setting, List<Frame> frames) {
    private static final int MOST_ITEMS = 1 << 18;

    static RoundSizes of(Variant variant, FramePool pool, Setting<?> setting) {
        return new RoundSizes(
                variant,
                setting,
                setting.followsFromData()
                        ? List.copyOf(pool.shortestByCode(setting).values())
                        : List.of());
    }

    /** The frame with one input cut or repeated to a length. */
    static Frame withLength(Frame frame, Field input, int length) {
        int[] items = frame.get(input);
        return frame.with(
                input,
                IntStream.range(0, Math.max(1, length))
                        .map(index -> items[index % items.length])
                        .toArray());
    }

    /** The frame nearest to any code, with data as long as a straight line through the smallest and largest makes it. */
    Optional<Frame> withDataFor(int code) {
        return frames.stream()
                .min(Comparator.comparingInt(other -> Math.abs(other.code(setting) - code)))
                .flatMap(nearest -> withDataFor(nearest, code));
    }

    /** A frame with a code for the setting, and with data to match if that decides it. */
    Optional<Frame> resized(Frame frame, int code) {
        return (setting.followsFromData() ? withDataFor(frame, code) : Optional.of(frame))
                .map(sized -> sized.withCode(setting, code));
    }

    private Optional<Frame> withDataFor(Frame start, int code) {
        if (frames.size() < 2) {
            return Optional.empty();
        }
        Frame low = frames.get(0);
        Frame high = frames.get(frames.size() - 1);
        double position = (double) (code - low.code(setting)) / (high.code(setting) - low.code(setting));
        Frame frame = start;
        for (Field field : variant.format().inputs()) {
            if (frame.has(field) && low.has(field) && high.has(field) && frame.get(field).length > 0) {
                long length =
                        Math.round(low.get(field).length + position * (high.get(field).length - low.get(field).length));
                if (length > MOST_ITEMS) {
                    return Optional.empty();
                }
                frame = withLength(frame, field, (int) length);
            }
        }
        return Optional.of(frame);
    }
}
