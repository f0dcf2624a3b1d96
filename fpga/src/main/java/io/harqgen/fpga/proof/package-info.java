/** Proofs with Yosys's SAT solver. */
@Internal
@NullMarked
package io.harqgen.fpga.proof;

import io.harqgen.model.Internal;
import org.jspecify.annotations.NullMarked;
