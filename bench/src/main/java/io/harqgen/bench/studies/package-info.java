/** The simulations behind the manual's error rates and sizes. */
@Internal
@NullMarked
package io.harqgen.bench.studies;

import io.harqgen.model.Internal;
import org.jspecify.annotations.NullMarked;
