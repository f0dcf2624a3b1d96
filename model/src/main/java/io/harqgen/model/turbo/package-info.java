/** Scaled max-log-MAP decoders for both turbo codes. */
@NullMarked
package io.harqgen.model.turbo;

import org.jspecify.annotations.NullMarked;
