/** A core's data sheet, as the header of its Verilog, as a Markdown page and as terminal text. */
@Internal
@NullMarked
package io.harqgen.hdlgen.sheet;

import io.harqgen.model.Internal;
import org.jspecify.annotations.NullMarked;
