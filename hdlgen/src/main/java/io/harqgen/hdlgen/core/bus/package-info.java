/** The wrapper that puts any core between a DMA engine and a processor bus. */
@Internal
@NullMarked
package io.harqgen.hdlgen.core.bus;

import io.harqgen.model.Internal;
import org.jspecify.annotations.NullMarked;
