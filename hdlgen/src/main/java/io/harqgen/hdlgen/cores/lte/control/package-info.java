/** LTE's control and broadcast channels, and its uplink's multiplexer. */
@Internal
@NullMarked
package io.harqgen.hdlgen.cores.lte.control;

import io.harqgen.model.Internal;
import org.jspecify.annotations.NullMarked;
