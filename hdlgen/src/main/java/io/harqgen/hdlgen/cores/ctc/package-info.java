/** Cores of the IEEE 802.16e convolutional turbo code chain. */
@Internal
@NullMarked
package io.harqgen.hdlgen.cores.ctc;

import io.harqgen.model.Internal;
import org.jspecify.annotations.NullMarked;
