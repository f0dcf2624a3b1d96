/** The command line. */
@Internal
@NullMarked
package io.harqgen.cli;

import io.harqgen.model.Internal;
import org.jspecify.annotations.NullMarked;
