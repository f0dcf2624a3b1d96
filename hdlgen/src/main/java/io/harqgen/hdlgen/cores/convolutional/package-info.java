/** The encoder of convolutional codes. */
@Internal
@NullMarked
package io.harqgen.hdlgen.cores.convolutional;

import io.harqgen.model.Internal;
import org.jspecify.annotations.NullMarked;
