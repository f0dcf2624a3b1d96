package io.harqgen.spinal;

import io.harqgen.hdlgen.beats.BeatCodec;
import io.harqgen.hdlgen.core.Model;
import io.harqgen.hdlgen.core.RandomFrames;
import io.harqgen.hdlgen.core.Variant;
import io.harqgen.model.InputException;
import io.harqgen.model.frame.Frame;
import java.util.List;
import java.util.stream.IntStream;

/** A core's golden model in terms of its streams' beats. It keeps the core's state from frame to frame. */
public final class BeatModel {
    private final Variant variant;
    private final Model model;
    private final BeatCodec codec;

    /** A model in its state after reset. */
    public BeatModel(Variant variant) {
        this.variant = variant;
        model = variant.newModel();
        codec = new BeatCodec(variant);
    }

    /**
     * The next frame, written as a line of a frame file, such as {@code "mod=qpsk in=0110"}.
     *
     * @throws InputException if the core must refuse the frame
     */
    public Transfer apply(String line) {
        return apply(variant.format()
                .parse(line)
                .orElseThrow(() -> new InputException("the line holds no frame; write it like 'mod=qpsk in=0110'")));
    }

    /** The same for a frame that is built in code. */
    public Transfer apply(Frame frame) {
        Frame input = variant.format().complete(frame);
        Frame output = model.apply(input);
        return new Transfer(variant, codec.inputs(input, () -> 0), codec.outputs(input, output));
    }

    /** Legal random frames, as {@code verify} draws them, for a core and a model that have had no frame yet. */
    public List<Transfer> random(long seed, int count) {
        RandomFrames frames = variant.randomFrames(seed, 0);
        return IntStream.range(0, count)
                .mapToObj(k -> apply(frames.next().input()))
                .toList();
    }
}
