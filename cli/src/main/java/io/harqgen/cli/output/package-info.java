/** Plots and CSV files. */
@Internal
@NullMarked
package io.harqgen.cli.output;

import io.harqgen.model.Internal;
import org.jspecify.annotations.NullMarked;
