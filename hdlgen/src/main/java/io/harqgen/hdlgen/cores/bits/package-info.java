/** Cores that reorder, scramble and check the bits of a stream. */
@Internal
@NullMarked
package io.harqgen.hdlgen.cores.bits;

import io.harqgen.model.Internal;
import org.jspecify.annotations.NullMarked;
