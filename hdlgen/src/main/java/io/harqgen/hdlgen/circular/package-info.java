/** The rate matchers of LTE and 5G NR. */
@Internal
@NullMarked
package io.harqgen.hdlgen.circular;

import io.harqgen.model.Internal;
import org.jspecify.annotations.NullMarked;
