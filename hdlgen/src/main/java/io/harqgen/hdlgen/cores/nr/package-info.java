/** The cores of 5G NR. */
@Internal
@NullMarked
package io.harqgen.hdlgen.cores.nr;

import io.harqgen.model.Internal;
import org.jspecify.annotations.NullMarked;
