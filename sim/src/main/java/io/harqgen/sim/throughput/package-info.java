/** A core's clocks for a typical frame, by simulation. */
@Internal
@NullMarked
package io.harqgen.sim.throughput;

import io.harqgen.model.Internal;
import org.jspecify.annotations.NullMarked;
