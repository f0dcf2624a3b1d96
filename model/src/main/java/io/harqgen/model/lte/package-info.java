/** The LTE turbo code. */
@Internal
@NullMarked
package io.harqgen.model.lte;

import io.harqgen.model.Internal;
import org.jspecify.annotations.NullMarked;
