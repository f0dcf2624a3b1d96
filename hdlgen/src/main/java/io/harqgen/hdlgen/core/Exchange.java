package io.harqgen.hdlgen.core;

import io.harqgen.model.frame.Frame;

/**
 * A frame and the model's result for it.
 *
 * @param input the settings, all of them filled in, and the input data
 * @param output the output data
 */
public record Exchange(Frame input, Frame output) {}
