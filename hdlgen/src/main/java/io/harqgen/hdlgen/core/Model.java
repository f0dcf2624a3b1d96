package io.harqgen.hdlgen.core;

import io.harqgen.model.InputException;
import io.harqgen.model.frame.Frame;

/** A core's behaviour in software. It may keep state from frame to frame. */
@FunctionalInterface
public interface Model {
    /**
     * The output fields for a complete input frame.
     *
     * @throws InputException if the hardware must refuse the frame; the model's state is then unchanged
     */
    Frame apply(Frame frame);

    /** Takes note of a legal frame that the hardware refused for its tlast, and whose data is therefore lost. */
    default void abandon(Frame frame) {}

    /**
     * A frame that needs no earlier one, and whose result is as long as this one's. A chain works out the sizes for its
     * later cores with it. Only a model that refuses some frames after reset has anything to change.
     */
    default Frame asFirstFrame(Frame frame) {
        return frame;
    }
}
