/** What the control channels of LTE and 5G NR share. */
@Internal
@NullMarked
package io.harqgen.hdlgen.cores.control;

import io.harqgen.model.Internal;
import org.jspecify.annotations.NullMarked;
