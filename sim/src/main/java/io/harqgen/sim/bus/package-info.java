/** Co-simulation of the bus wrapper, with models of a DMA engine and a processor around it. */
@Internal
@NullMarked
package io.harqgen.sim.bus;

import io.harqgen.model.Internal;
import org.jspecify.annotations.NullMarked;
