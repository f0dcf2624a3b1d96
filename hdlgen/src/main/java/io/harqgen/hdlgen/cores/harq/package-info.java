/** Cores and parts that keep data for HARQ processes. */
@Internal
@NullMarked
package io.harqgen.hdlgen.cores.harq;

import io.harqgen.model.Internal;
import org.jspecify.annotations.NullMarked;
