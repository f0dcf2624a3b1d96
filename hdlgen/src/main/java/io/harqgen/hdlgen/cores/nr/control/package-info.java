/** The cores of 5G NR's control channels. */
@Internal
@NullMarked
package io.harqgen.hdlgen.cores.nr.control;

import io.harqgen.model.Internal;
import org.jspecify.annotations.NullMarked;
