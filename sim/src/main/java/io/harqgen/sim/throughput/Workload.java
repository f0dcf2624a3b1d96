package io.harqgen.sim.throughput;

import io.harqgen.hdlgen.core.Model;
import io.harqgen.hdlgen.core.TypicalFrame;
import io.harqgen.hdlgen.core.Variant;
import io.harqgen.model.InputException;
import io.harqgen.model.frame.Field;
import io.harqgen.model.frame.Frame;
import io.harqgen.model.frame.FrameFormat;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.IntStream;

/**
 * What a variant is sent, over and over, to measure its throughput.
 *
 * @param name the words that stand beside the figures
 * @param frames sent in turn; they differ in one setting at most
 */
public record Workload(String name, List<Frame> frames) {
    private static final int RANDOM_FRAMES = 15;

    /** The core's typical frame, or a random one if it has none that suits the parameters and pins. */
    public static Workload of(Variant variant) {
        Optional<TypicalFrame> typical = variant.core().typicalFrame();
        if (typical.isEmpty()) {
            return random(variant, "the core names no typical one");
        }
        FrameFormat format = variant.format();
        try {
            List<Frame> frames = typical.get().frames(format);
            Model model = variant.newModel();
            frames.forEach(model::apply);
            return new Workload(typical.get().name(format), frames);
        } catch (InputException e) {
            return random(variant, "the typical one does not suit these parameters");
        }
    }

    Frame frame(int index) {
        return frames.get(index % frames.size());
    }

    /** The bits of data in some fields of a frame. */
    static long bits(List<Field> fields, Frame frame) {
        return fields.stream()
                .filter(frame::has)
                .mapToLong(field -> (long) frame.get(field).length * field.width())
                .sum();
    }

    /** Of some frames that are legal after reset and carry data, the one of the median size. */
    private static Workload random(Variant variant, String reason) {
        FrameFormat format = variant.format();
        List<Frame> drawn = IntStream.range(0, RANDOM_FRAMES)
                .mapToObj(index -> variant.randomFrames(1, index).next().input())
                .sorted(Comparator.comparingLong(frame -> bits(format.inputs(), frame)))
                .toList();
        List<Frame> withData =
                drawn.stream().filter(frame -> bits(format.inputs(), frame) > 0).toList();
        List<Frame> candidates = withData.isEmpty() ? drawn : withData;
        Frame frame = candidates.get(candidates.size() / 2);
        return new Workload("a random frame, since " + reason + ": " + inWords(format, frame), List.of(frame));
    }

    private static String inWords(FrameFormat format, Frame frame) {
        var words = new StringJoiner(", ");
        String settings = new FrameFormat(format.settings(), List.of(), List.of()).formatInput(frame);
        if (!settings.isEmpty()) {
            words.add(settings);
        }
        format.inputs().stream()
                .filter(frame::has)
                .forEach(field -> words.add(frame.get(field).length + " items of " + field.name()));
        return words.toString();
    }
}
