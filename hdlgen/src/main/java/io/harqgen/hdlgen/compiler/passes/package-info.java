/** The passes that check a netlist and make it ready to print. */
@Internal
@NullMarked
package io.harqgen.hdlgen.compiler.passes;

import io.harqgen.model.Internal;
import org.jspecify.annotations.NullMarked;
