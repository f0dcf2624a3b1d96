package io.harqgen.hdlgen.core;

import io.harqgen.model.InputException;
import io.harqgen.model.frame.Frame;
import java.util.List;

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

    /** What was legal but unwise about the frames so far, each as a cause and then a better choice. */
    default List<String> warnings() {
        return List.of();
    }

    /**
     * A frame that needs no earlier one, and whose result is as long as this one's. A chain works out the sizes for its
     * later cores with it. Only a model that refuses some frames after reset has anything to change.
     */
    default Frame asFirstFrame(Frame frame) {
        return frame;
    }
}
