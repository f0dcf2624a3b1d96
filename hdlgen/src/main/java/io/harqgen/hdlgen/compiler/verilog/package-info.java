/** Verilog text: the modules of a design and their layout. */
@Internal
@NullMarked
package io.harqgen.hdlgen.compiler.verilog;

import io.harqgen.model.Internal;
import org.jspecify.annotations.NullMarked;
