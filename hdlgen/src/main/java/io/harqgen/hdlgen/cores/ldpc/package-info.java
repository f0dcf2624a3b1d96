/** The encoder and the decoder of quasi-cyclic LDPC codes. */
@Internal
@NullMarked
package io.harqgen.hdlgen.cores.ldpc;

import io.harqgen.model.Internal;
import org.jspecify.annotations.NullMarked;
