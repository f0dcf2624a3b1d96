/** Self-checking Verilog test benches. */
@Internal
@NullMarked
package io.harqgen.hdlgen.testbench;

import io.harqgen.model.Internal;
import org.jspecify.annotations.NullMarked;
