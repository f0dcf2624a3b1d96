/** A Verilated core as a C library that takes whole frames, and needs no Java. */
@Internal
@NullMarked
package io.harqgen.sim.library;

import io.harqgen.model.Internal;
import org.jspecify.annotations.NullMarked;
