package io.harqgen.sim;

import static org.assertj.core.api.Assertions.assertThat;

import io.harqgen.hdlgen.core.Variant;
import io.harqgen.hdlgen.tool.Progress;
import io.harqgen.model.frame.Frame;
import io.harqgen.sim.verilator.VerilatedCore;
import java.util.Collections;
import java.util.List;

/** Counts the clocks that a variant takes, with no gaps and no stalls. */
final class Clocks {
    private static final int SETTLING_FRAMES = 6;
    private static final int TIMED_FRAMES = 4;

    private final Variant variant;
    private final VerilatedCore core;

    Clocks(Variant variant) {
        this.variant = variant;
        core = VerilatedCore.of(variant, Variants.verilog(variant), Progress.NONE);
    }

    /** The mean clocks from one frame to the next, with one frame sent again and again. */
    double period(Frame frame) {
        return (double) (repeated(frame, SETTLING_FRAMES + TIMED_FRAMES) - repeated(frame, SETTLING_FRAMES))
                / TIMED_FRAMES;
    }

    long latency(Frame frame) {
        try (var engine = new RtlEngine(variant, core)) {
            engine.apply(frame);
            return engine.latency();
        }
    }

    long cycles(List<Frame> frames) {
        try (var engine = new RtlEngine(variant, core)) {
            frames.forEach(
                    frame -> engine.send(frame, result -> assertThat(result).isPresent()));
            engine.finish();
            return engine.cycles();
        }
    }

    private long repeated(Frame frame, int times) {
        return cycles(Collections.nCopies(times, frame));
    }
}
