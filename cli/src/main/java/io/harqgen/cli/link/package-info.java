/** The commands of the link simulator, with their tables and plots. */
@Internal
@NullMarked
package io.harqgen.cli.link;

import io.harqgen.model.Internal;
import org.jspecify.annotations.NullMarked;
