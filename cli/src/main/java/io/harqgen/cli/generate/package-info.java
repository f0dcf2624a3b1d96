/** The commands that write Verilog, IP packages and bitstreams. */
@Internal
@NullMarked
package io.harqgen.cli.generate;

import io.harqgen.model.Internal;
import org.jspecify.annotations.NullMarked;
