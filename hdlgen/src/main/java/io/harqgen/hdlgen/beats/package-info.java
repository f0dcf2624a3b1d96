/** Frames as the beats that cross a core's ports, for simulators and test benches. */
@Internal
@NullMarked
package io.harqgen.hdlgen.beats;

import io.harqgen.model.Internal;
import org.jspecify.annotations.NullMarked;
