/** The cores of the HSDPA chain. */
@Internal
@NullMarked
package io.harqgen.hdlgen.cores.hsdpa;

import io.harqgen.model.Internal;
import org.jspecify.annotations.NullMarked;
