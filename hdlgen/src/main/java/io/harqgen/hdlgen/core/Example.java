package io.harqgen.hdlgen.core;

import io.harqgen.hdlgen.sheet.Transcript;
import io.harqgen.model.InputException;
import io.harqgen.model.Internal;
import io.harqgen.model.frame.Frame;
import java.util.Comparator;
import java.util.stream.IntStream;

/** A data sheet's example: a command that runs one frame, and what it prints. */
@Internal
public final class Example {
    private static final int DRAWS = 40;

    private Example() {}

    /** The frame is the core's own example, or a short random one if the parameters rule that out. */
    public static String of(Variant variant) {
        String line = line(variant);
        Frame output = exchange(variant, line).output();
        return Transcript.of(
                line, "harqgen run " + variant + " --in -", variant.format().formatOutput(output));
    }

    /** That frame with all its settings, and its result. */
    public static Exchange exchange(Variant variant) {
        return exchange(variant, line(variant));
    }

    private static String line(Variant variant) {
        String own = variant.notes().example();
        try {
            variant.newModel()
                    .apply(variant.format().parse(own).orElseThrow(() -> new InputException("there is no example")));
            return own;
        } catch (InputException unfitForTheseParameters) {
            return IntStream.range(0, DRAWS)
                    .mapToObj(index -> variant.format()
                            .formatInput(variant.randomFrames(0, index).next().input()))
                    .min(Comparator.comparingInt(String::length))
                    .orElseThrow();
        }
    }

    private static Exchange exchange(Variant variant, String line) {
        Frame input =
                variant.format().parse(line).orElseGet(() -> variant.format().complete(Frame.EMPTY));
        return new Exchange(input, variant.newModel().apply(input));
    }
}
