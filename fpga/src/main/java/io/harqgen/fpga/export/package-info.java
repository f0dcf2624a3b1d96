/** A core as a folder that drops into someone's design. */
@Internal
@NullMarked
package io.harqgen.fpga.export;

import io.harqgen.model.Internal;
import org.jspecify.annotations.NullMarked;
