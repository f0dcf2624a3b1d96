/** Measures how many small damages to a core's netlist the default verification catches. */
@Internal
@NullMarked
package io.harqgen.bench.mutants;

import io.harqgen.model.Internal;
import org.jspecify.annotations.NullMarked;
