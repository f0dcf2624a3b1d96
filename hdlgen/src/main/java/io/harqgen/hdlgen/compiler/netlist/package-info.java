/** The netlist that the DSL builds. */
@Internal
@NullMarked
package io.harqgen.hdlgen.compiler.netlist;

import io.harqgen.model.Internal;
import org.jspecify.annotations.NullMarked;
