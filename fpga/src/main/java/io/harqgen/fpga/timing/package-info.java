/** The longest paths of a netlist, from the delays of its cells and wires. */
@Internal
@NullMarked
package io.harqgen.fpga.timing;

import io.harqgen.model.Internal;
import org.jspecify.annotations.NullMarked;
