/** Reads the ports of a module that the author wrote in Verilog. */
@Internal
@NullMarked
package io.harqgen.hdlgen.compiler.header;

import io.harqgen.model.Internal;
import org.jspecify.annotations.NullMarked;
