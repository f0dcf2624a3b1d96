/** The command that passes files through a core. */
@Internal
@NullMarked
package io.harqgen.cli.run;

import io.harqgen.model.Internal;
import org.jspecify.annotations.NullMarked;
