/** Builds a laid-out design as SpinalHDL components, and runs SpinalHDL. */
@Internal
@NullMarked
package io.harqgen.spinal.backend;

import io.harqgen.model.Internal;
import org.jspecify.annotations.NullMarked;
