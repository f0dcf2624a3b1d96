/** Synthesis, place and route. */
@Internal
@NullMarked
package io.harqgen.fpga;

import io.harqgen.model.Internal;
import org.jspecify.annotations.NullMarked;
