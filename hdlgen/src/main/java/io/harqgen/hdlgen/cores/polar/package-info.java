/** The polar encoder and the list decoder; {@code docs/polar.md} explains them. */
@Internal
@NullMarked
package io.harqgen.hdlgen.cores.polar;

import io.harqgen.model.Internal;
import org.jspecify.annotations.NullMarked;
