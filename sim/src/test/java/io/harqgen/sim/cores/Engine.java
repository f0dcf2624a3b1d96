package io.harqgen.sim.cores;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.harqgen.hdlgen.core.Model;
import io.harqgen.hdlgen.core.Variant;
import io.harqgen.model.InputException;
import io.harqgen.model.frame.Frame;
import io.harqgen.model.frame.FrameFormat;
import io.harqgen.sim.RtlEngine;
import io.harqgen.sim.Variants;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** What works out a core's results. A core is given as its name and its key=value words, and frames as lines. */
enum Engine {
    MODEL,
    RTL;

    /** A line for each frame. It has the outputs that the frame expects, and the Verilog's are the model's. */
    String results(String core, String frames) {
        Variant variant = Variants.of(core);
        FrameFormat format = variant.format();
        Model model = variant.newModel();
        var lines = new ArrayList<String>();
        for (Frame frame : parsed(variant, frames)) {
            Frame result = model.apply(frame);
            assertThat(format.firstDifference(frame, result)).isEmpty();
            lines.add(format.formatOutput(result));
        }
        if (this == RTL) {
            var simulated = new ArrayList<String>();
            simulate(variant, frames, result -> simulated.add(format.formatOutput(result)));
            assertThat(simulated).isEqualTo(lines);
        }
        return String.join("\n", lines);
    }

    /** Those that the Verilog takes for some frames back to back. */
    static int clocks(String core, String frames) {
        return Math.toIntExact(simulate(Variants.of(core), frames, result -> {}));
    }

    static void assertRefused(String core, String frames, String reason) {
        assertThatThrownBy(() -> MODEL.results(core, frames))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(reason);
    }

    private static long simulate(Variant variant, String frames, Consumer<Frame> results) {
        try (var rtl = new RtlEngine(variant)) {
            parsed(variant, frames).forEach(frame -> rtl.send(frame, result -> results.accept(result.orElseThrow())));
            rtl.finish();
            return rtl.cycles();
        }
    }

    private static List<Frame> parsed(Variant variant, String frames) {
        return frames.lines()
                .map(variant.format()::parse)
                .flatMap(Optional::stream)
                .toList();
    }
}
