/** The turbo decoder that the standards' decoder cores share. */
@Internal
@NullMarked
package io.harqgen.hdlgen.cores.turbo;

import io.harqgen.model.Internal;
import org.jspecify.annotations.NullMarked;
