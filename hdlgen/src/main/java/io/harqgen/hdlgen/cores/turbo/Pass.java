package io.harqgen.hdlgen.cores.turbo;

import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Stream;

/**
 * What the scheduler tells the data path about the pass under way. Only {@code starting} changes during it.
 *
 * @param block the block's job
 * @param number the passes so far, this one included
 * @param natural it decodes encoder 1, in natural order
 * @param first there are no extrinsic costs yet
 * @param firstIteration there are no costs at the edges of the windows yet
 * @param wary it hands on 3/4 of what it learns, and not 7/8
 * @param starting high just before the pass's first step
 */
record Pass(Stream block, Value number, Value natural, Value first, Value firstIteration, Value wary, Value starting) {}
