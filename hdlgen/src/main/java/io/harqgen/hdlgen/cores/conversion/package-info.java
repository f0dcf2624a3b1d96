/** The cores of bit conversion. */
@Internal
@NullMarked
package io.harqgen.hdlgen.cores.conversion;

import io.harqgen.model.Internal;
import org.jspecify.annotations.NullMarked;
