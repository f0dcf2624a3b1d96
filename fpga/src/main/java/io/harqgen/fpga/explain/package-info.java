/** Where the logic and the time of an estimate went, in the terms of the Java source. */
@Internal
@NullMarked
package io.harqgen.fpga.explain;

import io.harqgen.model.Internal;
import org.jspecify.annotations.NullMarked;
