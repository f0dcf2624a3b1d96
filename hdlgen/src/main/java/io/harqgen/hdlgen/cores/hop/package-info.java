/** Cores for frequency hopping. */
@Internal
@NullMarked
package io.harqgen.hdlgen.cores.hop;

import io.harqgen.model.Internal;
import org.jspecify.annotations.NullMarked;
