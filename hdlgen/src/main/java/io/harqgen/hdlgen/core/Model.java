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
}
