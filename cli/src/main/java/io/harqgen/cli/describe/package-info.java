/** The commands that tell of the cores and the tools. */
@Internal
@NullMarked
package io.harqgen.cli.describe;

import io.harqgen.model.Internal;
import org.jspecify.annotations.NullMarked;
