/** Cores that work on QAM symbols. */
@Internal
@NullMarked
package io.harqgen.hdlgen.cores.qam;

import io.harqgen.model.Internal;
import org.jspecify.annotations.NullMarked;
