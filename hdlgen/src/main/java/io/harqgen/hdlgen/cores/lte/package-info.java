/** The cores of LTE. */
@Internal
@NullMarked
package io.harqgen.hdlgen.cores.lte;

import io.harqgen.model.Internal;
import org.jspecify.annotations.NullMarked;
