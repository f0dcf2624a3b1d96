/** Co-simulation: a core's Verilog in Verilator, checked against its model. */
@NullMarked
package io.harqgen.sim;

import org.jspecify.annotations.NullMarked;
