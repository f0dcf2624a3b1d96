/** Decoders for long simulations. {@link io.harqgen.fast.Decoders} is the way in. */
@NullMarked
package io.harqgen.fast;

import org.jspecify.annotations.NullMarked;
