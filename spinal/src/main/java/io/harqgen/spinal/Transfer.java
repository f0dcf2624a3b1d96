package io.harqgen.spinal;

import io.harqgen.hdlgen.beats.Beats;
import io.harqgen.hdlgen.core.Port;
import io.harqgen.hdlgen.core.Variant;
import java.util.List;

/** One frame as the beats on each of a core's streams: those to send, and those that must come back. */
public final class Transfer {
    private final Variant variant;
    private final List<Beats> sent;
    private final List<Beats> expected;

    Transfer(Variant variant, List<Beats> sent, List<Beats> expected) {
        this.variant = variant;
        this.sent = sent;
        this.expected = expected;
    }

    public Beat settings() {
        return BeatLayout.ofSettings(variant).split(sent.get(0)).get(0);
    }

    /** The beats of the first input. */
    public List<Beat> input() {
        return input("");
    }

    /** The beats of the input with a suffix; none if this frame has no packet there. */
    public List<Beat> input(String suffix) {
        Port port = BeatLayout.find(variant.inputs(), "input", suffix);
        return BeatLayout.of(variant, port)
                .split(sent.get(variant.inputs().indexOf(port) + (variant.hasSettingsPort() ? 1 : 0)));
    }

    /** The beats of the first output. */
    public List<Beat> output() {
        return output("");
    }

    public List<Beat> output(String suffix) {
        Port port = BeatLayout.find(variant.outputs(), "output", suffix);
        return BeatLayout.of(variant, port).split(expected.get(variant.outputs().indexOf(port)));
    }
}
