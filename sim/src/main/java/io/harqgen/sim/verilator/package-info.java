/** Builds a core with Verilator and drives it through JNA. */
@Internal
@NullMarked
package io.harqgen.sim.verilator;

import io.harqgen.model.Internal;
import org.jspecify.annotations.NullMarked;
