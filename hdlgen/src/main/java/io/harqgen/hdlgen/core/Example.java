package io.harqgen.hdlgen.core;

import io.harqgen.hdlgen.sheet.Transcript;
import io.harqgen.model.InputException;
import io.harqgen.model.Internal;
import io.harqgen.model.frame.Frame;
import io.harqgen.model.frame.FrameFormat;
import java.util.Comparator;
import java.util.stream.IntStream;

/** A data sheet's example: a command that runs one frame, and what it prints. */
@Internal
public final class Example {
    private static final int DRAWS = 40;

    private Example() {}

    /** The frame is the core's own example, or a short random one if the parameters rule that out. */
    public static String of(Variant variant) {
        FrameFormat format = variant.format();
        String line = variant.notes().example();
        Frame output;
        try {
            output = variant.newModel()
                    .apply(format.parse(line).orElseThrow(() -> new InputException("there is no example")));
        } catch (InputException unfitForTheseParameters) {
            line = IntStream.range(0, DRAWS)
                    .mapToObj(index -> format.formatInput(
                            variant.randomFrames(0, index).next().input()))
                    .min(Comparator.comparingInt(String::length))
                    .orElseThrow();
            output = variant.newModel().apply(format.parse(line).orElse(Frame.EMPTY));
        }
        return Transcript.of(line, "harqgen run " + variant + " --in -", format.formatOutput(output));
    }
}
