/** The devices' own block RAMs in the place of portable memories. */
@Internal
@NullMarked
package io.harqgen.hdlgen.compiler.blockram;

import io.harqgen.model.Internal;
import org.jspecify.annotations.NullMarked;
