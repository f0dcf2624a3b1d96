/** The cores of bit conversion. */
@Internal
@NullMarked
package io.harqgen.hdlgen.conversion;

import io.harqgen.model.Internal;
import org.jspecify.annotations.NullMarked;
