/** The netlist that the DSL builds, and the passes that check and simplify it. */
@Internal
@NullMarked
package io.harqgen.hdlgen.ir;

import io.harqgen.model.Internal;
import org.jspecify.annotations.NullMarked;
